/** The metadata's tables and heaps: one schema, which the reader and the writer share. */
@NullMarked
package dev.laboras.cil.internal.table;

import org.jspecify.annotations.NullMarked;
