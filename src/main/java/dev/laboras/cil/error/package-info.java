/** What can go wrong. Each exception is a {@link dev.laboras.cil.CilException}. */
@NullMarked
package dev.laboras.cil.error;

import org.jspecify.annotations.NullMarked;
