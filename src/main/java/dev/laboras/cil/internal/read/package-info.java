/** Builds the object model from a file's tables, piece by piece and on demand. */
@NullMarked
package dev.laboras.cil.internal.read;

import org.jspecify.annotations.NullMarked;
