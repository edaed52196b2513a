/** Compiles a grammar to jparsec combinators and runs them, recovering from syntax errors. */
@NullMarked
package dev.laboras.grammar.internal.engine;

import org.jspecify.annotations.NullMarked;
