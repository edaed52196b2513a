/** The bits of the flags that metadata rows carry, as ECMA-335 II.23.1 lists them. */
@NullMarked
package dev.laboras.cil.flags;

import org.jspecify.annotations.NullMarked;
