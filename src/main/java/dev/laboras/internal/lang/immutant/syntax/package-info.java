/** Immutant's tokens, grammar and syntax tree, and the table of its errors. */
@NullMarked
package dev.laboras.internal.lang.immutant.syntax;

import org.jspecify.annotations.NullMarked;
