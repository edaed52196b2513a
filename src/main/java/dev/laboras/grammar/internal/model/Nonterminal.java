package dev.laboras.grammar.internal.model;

/**
 * A rule with all of its alternatives.
 *
 * @param name its name in productions
 * @param label what messages call it, or empty
 * @param note its remark in the rule table, or empty
 * @param body its alternatives
 * @param open whether an expander may take over here
 * @param scope whether an expander is told of its start and end
 */
public record Nonterminal(
    String name, String label, String note, Term body, boolean open, boolean scope) {}
