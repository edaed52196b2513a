package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.syntax.Definition;
import dev.laboras.macro.internal.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The result of a rule, checked and ready to be filled in. */
public final class Template {
  private static final Checker.Need PIECE = new Checker.Need(Type.ANY_TOKENS, "a part of a result");

  private final List<Code> pieces = new ArrayList<>();
  private final int slotCount;

  /**
   * Checks the result of {@code rule}, whose pattern matches {@code language}.
   *
   * @throws dev.laboras.source.DiagnosticException if it is wrong
   * @throws Failure if it rests on a definition that has had its error
   */
  public Template(Definition.Rule rule, Language language, Function.Lookup functions) {
    Checker checker = new Checker(functions, new References(rule.head().pattern()));
    Environment known =
        checker.declare(Environment.EMPTY, rule.head().variable(), new Type.Tokens(language));
    for (Term piece : rule.result()) {
      pieces.add(checker.code(piece, known, PIECE));
    }
    slotCount = checker.slotCount();
  }

  /**
   * Returns the result for one use.
   *
   * @param items all that the pattern matched
   * @param matched those of the items that each class and pseudo-token matched
   * @throws Failure if T fails, or goes past a limit
   */
  public List<Item> fill(List<Item> items, Map<Symbol, List<Item>> matched, Budget budget) {
    Frame frame = new Frame(new Object[slotCount], matched, budget);
    frame.slots[0] = Sequence.NIL.prepend(items);
    List<Item> result = new ArrayList<>();
    for (Code piece : pieces) {
      Sequence sequence = frame.sequence(piece);
      budget.produce(sequence.size());
      result.addAll(sequence.items());
    }
    return result;
  }
}
