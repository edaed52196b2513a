/** Spells the object model in the syntax of ILAsm. */
@NullMarked
package dev.laboras.cil.internal.text;

import org.jspecify.annotations.NullMarked;
