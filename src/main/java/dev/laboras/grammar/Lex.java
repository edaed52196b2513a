package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The annotations that say what a token looks like; each constant of a token enum has one.
 *
 * <p>A production names the constant {@code LEFT_BRACE} as {@code LeftBrace}, or by its spelling as
 * <code>'{'</code>. Of punctuation, the longest wins. All of Unicode's white space separates
 * tokens.
 */
public final class Lex {
  private Lex() {}

  /** A keyword or punctuation: a token with one spelling. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Text {
    /** The spelling. */
    String value();

    /** Whether this word is still a {@link Name} wherever a rule asks for one. */
    boolean contextual() default false;

    /** Whether this word is only kept from being a name, so that no rule need use it. */
    boolean reserved() default false;

    /** For an opening bracket, the spelling of the token that closes it. */
    String closedBy() default "";
  }

  /** An identifier: Unicode letters, digits and underscores, not starting with a digit. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Name {
    /** What messages call it. */
    String label() default "a name";
  }

  /**
   * A number with no sign. Of several kinds that match the same text, the first declared wins. A
   * number that runs into a letter is an error.
   */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Numeral {
    /** Whether {@code 1.5} matches. */
    boolean fraction() default false;

    /** Whether {@code .5} matches. */
    boolean leadingPoint() default false;

    /** Whether {@code 1.} matches. */
    boolean trailingPoint() default false;

    /** Whether {@code 1e-5} matches. */
    boolean exponent() default false;

    /** Whether {@code 0xFF} matches. */
    boolean hexadecimal() default false;

    /** The letters of which one must end the number; empty for none. */
    String suffix() default "";

    /** What messages call it. */
    String label() default "a number";
  }

  /** Text in quotes, where a backslash hides the next character. See {@link Token#unquote}. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Quoted {
    /** The quotation mark. */
    char value();

    /** Whether the text may go on past the end of its line. */
    boolean multiline() default false;

    /** What messages call it. */
    String label() default "a string";
  }

  /** A token that your own code finds. It is tried before the other kinds. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Custom {
    /** The scanner, which has no state and a constructor without parameters. */
    Class<? extends Scanner> value();

    /** The characters that the token can start with. */
    String starts();

    /** What messages call it. */
    String label();
  }

  /** Finds the end of a {@link Custom} token. */
  public interface Scanner {
    /**
     * Returns the offset after the token at {@code start}, or {@code start} if there is none.
     *
     * @param text the whole source
     * @param start where the token would start
     * @param limit the offset that it must not pass
     * @param previous the kind of the token before it, or {@link Token.Special#END} for none
     */
    int scan(String text, int start, int limit, Enum<?> previous);
  }
}
