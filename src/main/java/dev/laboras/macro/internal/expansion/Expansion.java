package dev.laboras.macro.internal.expansion;

import dev.laboras.source.Span;

/**
 * One use of a rule, and what became of it.
 *
 * @param end the index of the token after the use
 * @param node what the host got in its place
 * @param size how many tokens it added, with the uses in its result
 */
record Expansion(Rule rule, Span span, int end, Passage result, Object node, long size) {}
