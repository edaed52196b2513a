package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.SyntaxError;

/**
 * An error that is found before parsing.
 *
 * @param problem what is wrong
 * @param at the token that is wrong
 * @param closer for a block that is never closed, the bracket that was put in; otherwise -1
 */
public record Flaw(SyntaxError.Problem problem, int at, int closer) {}
