/** Threads for the compiler's passes: deep stacks, and all cores with results in a fixed order. */
@NullMarked
package dev.laboras.internal.work;

import org.jspecify.annotations.NullMarked;
