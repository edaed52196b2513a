/** The encoding of custom attribute values and permission sets (II.23.3). */
@NullMarked
package dev.laboras.cil.internal.blob;

import org.jspecify.annotations.NullMarked;
