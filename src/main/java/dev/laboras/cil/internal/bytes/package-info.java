/** Little-endian bytes, read with bounds checks and written to growing buffers. */
@NullMarked
package dev.laboras.cil.internal.bytes;

import org.jspecify.annotations.NullMarked;
