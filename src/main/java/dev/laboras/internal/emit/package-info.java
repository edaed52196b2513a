/** Turns a bound program into the bytes of an assembly, by way of the {@code cil} object model. */
@NullMarked
package dev.laboras.internal.emit;

import org.jspecify.annotations.NullMarked;
