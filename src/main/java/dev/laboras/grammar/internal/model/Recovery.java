package dev.laboras.grammar.internal.model;

/**
 * Where parsing resumes after an error; see {@link Recover}.
 *
 * @param rule the rule that is tried again
 * @param method the method that builds a node for skipped text
 * @param terminator the token that ends the rule
 * @param block the rule of a block, or -1
 * @param blockOpener the token that opens a block, or -1
 */
public record Recovery(int rule, int method, int terminator, int block, int blockOpener) {}
