/**
 * Parsers declared by annotations and run as jparsec combinators.
 *
 * <p>An enum marked with {@link dev.laboras.grammar.Lex} annotations declares the tokens. A class
 * marked {@link dev.laboras.grammar.Syntax} declares each production as a {@link
 * dev.laboras.grammar.Rule} on the method that builds its node. {@link dev.laboras.grammar.Grammar}
 * checks the two and parses with them.
 */
@NullMarked
package dev.laboras.grammar;

import org.jspecify.annotations.NullMarked;
