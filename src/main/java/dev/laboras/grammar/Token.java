package dev.laboras.grammar;

import dev.laboras.grammar.internal.lexer.Escapes;
import dev.laboras.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One token.
 *
 * @param kind a constant of the grammar's token enum, or a {@link Special} one
 * @param text how it is spelt, quotes included
 * @param span its place; for a token that an {@link Expander} made, the place to blame
 * @param node what a {@link Special#NODE} token stands for, and otherwise null
 */
public record Token(Enum<?> kind, String text, Span span, @Nullable Node node) {
  /** Creates an ordinary token. */
  public Token(Enum<?> kind, String text, Span span) {
    this(kind, text, span, null);
  }

  /** Returns a token for a finished node, which matches any of these {@link Expandable} rules. */
  public static Token ofNode(Object value, Span span, Set<String> rules) {
    return new Token(Special.NODE, "", span, new Node(value, rules));
  }

  /**
   * Returns the text between the quotes, with its escapes decoded. Any other escape keeps both of
   * its characters, and is reported as a warning.
   *
   * @param escapes the characters that may follow a backslash. Those of {@code 0abfnrtv} mean what
   *     they do in C, {@code u} takes four hexadecimal digits, and others stand for themselves.
   */
  public String unquote(String escapes, Reporter reporter) {
    return Escapes.decode(this, escapes, reporter);
  }

  /** The kinds of token that every grammar has. */
  public enum Special {
    /** The end of the text. */
    END,
    /** Text that is no token; its error has been reported. */
    INVALID,
    /** A finished node, put among tokens by an {@link Expander}. */
    NODE,
    /** A token that recovery did without; its error has been reported. */
    MISSING
  }

  /**
   * A finished node.
   *
   * @param value the node
   * @param rules the rules that it is a match of
   */
  public record Node(Object value, Set<String> rules) {}
}
