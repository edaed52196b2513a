package dev.laboras.macro;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Map;

/** All that the macro engine knows of the language that it serves. */
public interface MacroHost {
  /** Returns the tokens of {@code text}; see {@link dev.laboras.grammar.Grammar#tokenize}. */
  Tokens tokenize(Span text);

  /**
   * Returns the kind of the token that holds one whole definition, from {@code match} or {@code
   * macro} to its semicolon.
   */
  Enum<?> definitionKind();

  /** Returns the open rule that accepts that token, and makes nothing of it: the statement. */
  String definitionRule();

  /**
   * Returns the classes of tokens by name, each with one example of every kind of token in it:
   * {@code "int"} and {@code "1 1L"}. The class {@code int} holds the numbers that T computes with.
   */
  Map<String, String> tokenClasses();

  /** Returns the productions that macros can name. */
  List<Production> productions();

  /** Returns a node of {@code production} that stands for text whose error has been reported. */
  Object placeholder(Production production, Span span);

  /**
   * Returns the token that stands for a finished node. A host may wrap the node to keep it whole.
   */
  default Token splice(Production production, Object node, Span span) {
    return Token.ofNode(node, span, production.sites());
  }

  /** Returns whether a word that is lexed as a name may be written bare, as a keyword is. */
  default boolean isKeyword(String word) {
    return false;
  }

  /** Returns the value of a token of the class {@code int}, in decimal. */
  default String integerValue(String spelling) {
    return spelling;
  }

  /** Returns the source of an operand that has {@code value}. */
  default String spellInteger(long value) {
    return value < 0 ? "(" + value + ")" : Long.toString(value);
  }

  /** Returns what {@link Macros#rewrite} puts between what it has written and the next piece. */
  default String separator(CharSequence written, String next) {
    return " ";
  }

  /**
   * Returns the source of one node as {@link Macros#rewrite} should write it: in brackets, if its
   * neighbours would otherwise take it apart.
   *
   * @param source the node's own text
   * @param before the token before it; empty where nothing can interfere
   * @param after the token after it; empty where nothing can interfere
   */
  default String enclose(Production production, String source, String before, String after) {
    return source;
  }

  /**
   * Returns what {@link Macros#rewrite} leaves of a definition: nothing, unless the grammar needs a
   * statement after the token {@code before}.
   */
  default String inPlaceOfDefinition(String before) {
    return "";
  }
}
