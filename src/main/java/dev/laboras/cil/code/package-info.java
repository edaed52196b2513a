/** Method bodies: opcodes, immutable instructions, labels and exception handlers. */
@NullMarked
package dev.laboras.cil.code;

import org.jspecify.annotations.NullMarked;
