package dev.laboras.grammar;

import dev.laboras.source.Diagnostic;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes over at the start of {@link Expandable} rules, as a macro system does. Serves one parse.
 */
public interface Expander {
  /** Returns whether this text needs the expander at all. If not, it parses at full speed. */
  default boolean appliesTo(Tokens tokens) {
    return true;
  }

  /** Returns whether anything could stand for {@code rule} just now; if not, it is not asked. */
  default boolean expands(String rule) {
    return true;
  }

  /** Returns what stands for {@code rule} at {@code site}, or null to let the grammar parse it. */
  @Nullable Match expand(String rule, Site site);

  /** Tells that a scope starts. */
  default void enterScope() {}

  /** Tells that the innermost scope has ended, or has failed to match. */
  default void exitScope() {}

  /**
   * A node and where its text ends.
   *
   * @param value the node
   * @param end the index of the token after it
   */
  record Match(Object value, int end) {}

  /** A place where an open rule starts. It is valid until {@link #expand} returns. */
  interface Site extends Reporter {
    /** Returns the tokens being parsed: the source's, or those of a replacement. */
    Tokens tokens();

    /** Returns the index of the token where the rule starts. */
    int at();

    /** Returns the tokens before which the match that is under way here must end, if any. */
    @Nullable Predicate<Token> stop();

    /**
     * Parses the grammar's own {@code rule} from the token {@code at}, or returns null if it does
     * not match. The result is remembered, so the same text is not parsed or expanded again.
     *
     * @param stop tokens before which the match ends where it can, unless they stand in brackets of
     *     its own; null for those of {@link #stop}. Results are shared between equal predicates.
     */
    @Nullable Match parse(String rule, int at, @Nullable Predicate<Token> stop);

    /**
     * Parses all of {@code replacement} as {@code rule}, expanding what it holds. A syntax error in
     * it is not recovered from or reported: it is the one {@link Diagnostic} of a result with no
     * value. What actions and the expander report meanwhile goes to the parse as usual.
     */
    ParseResult<Object> parse(String rule, List<Token> replacement);

    /**
     * Tells that a match was given up at the token {@code at} for want of {@code what}, a phrase
     * such as "a name". If no other reading gets further, the syntax error says so.
     */
    void expected(int at, String what);
  }
}
