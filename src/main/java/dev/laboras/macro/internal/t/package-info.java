/** The language T, in which macros compute: its type check and its evaluator. */
@NullMarked
package dev.laboras.macro.internal.t;

import org.jspecify.annotations.NullMarked;
