/** Assembles method bodies: checks the stack, sizes branches, and leaves holes for tokens. */
@NullMarked
package dev.laboras.cil.internal.body;

import org.jspecify.annotations.NullMarked;
