package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Nfa;
import dev.laboras.macro.internal.automata.TooComplexException;
import dev.laboras.macro.internal.syntax.TypeTerm;
import dev.laboras.source.DiagnosticException;

/** A type of T. Its {@code toString} is what messages call it. */
public sealed interface Type {
  Type INT = new Int();
  Tokens ANY_TOKENS = new Tokens(Language.ALL, "regexp_t");

  /**
   * Returns the type that {@code term} writes.
   *
   * @throws DiagnosticException if a pattern in it is too complex
   */
  static Type of(TypeTerm term) {
    if (term instanceof TypeTerm.Arrow arrow) {
      return new Function(of(arrow.parameter()), of(arrow.result()));
    }
    if (term instanceof TypeTerm.Matching matching) {
      try {
        return new Tokens(new Nfa(matching.pattern()).language(), matching.span().text());
      } catch (TooComplexException e) {
        throw new DiagnosticException(MacroMessage.TOO_COMPLEX.at(matching.span(), e.need()));
      }
    }
    return term instanceof TypeTerm.Int ? INT : ANY_TOKENS;
  }

  /** Returns whether every value of this type is one of {@code other}. */
  boolean fits(Type other);

  /** Integers of 64 bits; a condition holds when it is not zero. */
  record Int() implements Type {
    @Override
    public boolean fits(Type other) {
      return other instanceof Int;
    }

    @Override
    public String toString() {
      return "int";
    }
  }

  /** The sequences of a regular language. */
  record Tokens(Language language, String written) implements Type {
    /** Creates a type that was worked out, and not written. */
    Tokens(Language language) {
      this(language, "a sequence of tokens");
    }

    @Override
    public boolean fits(Type other) {
      return other instanceof Tokens that
          && (that.language == Language.ALL || language.minus(that.language).example() == null);
    }

    @Override
    public String toString() {
      return written;
    }
  }

  /** A function of one argument; one of several returns another function. */
  record Function(Type parameter, Type result) implements Type {
    @Override
    public boolean fits(Type other) {
      return other instanceof Function that
          && that.parameter.fits(parameter)
          && result.fits(that.result);
    }

    @Override
    public String toString() {
      return (parameter instanceof Function ? "(" + parameter + ")" : parameter) + " -> " + result;
    }
  }
}
