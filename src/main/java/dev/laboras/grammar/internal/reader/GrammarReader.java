package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.Expandable;
import dev.laboras.grammar.Forward;
import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Operators;
import dev.laboras.grammar.Recover;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and checks the annotations of a class of rules. */
public final class GrammarReader {
  private final Class<?> type;
  private final Syntax syntax;
  private final List<Method> methods;
  private final Map<String, List<Declaration>> declarations = new LinkedHashMap<>();
  private final Map<String, String> operandLabels = new HashMap<>();

  private GrammarReader(Class<?> type) {
    this.type = type;
    this.syntax = type.getAnnotation(Syntax.class);
    if (syntax == null) {
      throw new GrammarException("the class has no Syntax annotation");
    }
    this.methods = SourceOrder.methodsOf(type);
  }

  /** Returns the grammar that {@code type} declares, or throws a {@link GrammarException}. */
  public static ReflectedGrammar read(Class<?> type) {
    return within(type.getSimpleName(), () -> new GrammarReader(type).read());
  }

  /** Runs {@code step}, and names {@code place} in the error if it finds one. */
  private static <T> T within(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (GrammarException e) {
      throw new GrammarException(place + ": " + e.getMessage());
    }
  }

  private ReflectedGrammar read() {
    for (Forward forward : type.getAnnotationsByType(Forward.class)) {
      declare(forward);
    }
    methods.forEach(this::declare);
    Lexicon lexicon = LexiconReader.read(syntax);
    Symbols symbols = new Symbols(type, lexicon, List.copyOf(declarations.keySet()));
    List<Nonterminal> rules = rules(symbols);
    int start = symbols.rule(syntax.start());
    Analysis analysis = new Analysis(lexicon, rules, symbols.termCount());
    Recovery recovery = recovery(symbols, rules, analysis);
    new StructureCheck(lexicon, rules, analysis).run(start, recovery);
    TypeCheck types = new TypeCheck(rules, symbols.builders);
    types.run(recovery);
    Model model =
        new Model(
            lexicon, rules, start, types.classesOf(start), recovery, analysis.facts(recovery));
    return new ReflectedGrammar(model, symbols.builders, symbols.guards);
  }

  private void declare(Method method) {
    for (Annotation mark : method.getDeclaredAnnotations()) {
      if (mark instanceof Rule rule) {
        declare(rule.value(), rule.label(), rule.note(), method);
      } else if (mark instanceof Forward forward) {
        declare(forward);
      } else if (mark instanceof Forward.All all) {
        List.of(all.value()).forEach(this::declare);
      } else if (mark instanceof Operators table) {
        operandLabels.put(table.operand(), table.label());
        add(
            table.rule(),
            new Declaration(
                table.label(),
                "",
                symbols -> List.of(new OperatorsReader(symbols, table).read(method))));
      }
    }
  }

  private void declare(Forward forward) {
    declare(forward.value(), forward.label(), forward.note(), null);
  }

  private void declare(String text, String label, String note, @Nullable Method method) {
    String[] sides = text.split(":", 2);
    if (sides.length < 2 || !sides[0].strip().matches("\\w+")) {
      throw new GrammarException("\"" + text + "\" must start with the rule's name and a colon");
    }
    add(
        sides[0].strip(),
        new Declaration(
            label, note, symbols -> new ProductionReader(symbols, sides[1]).read(method)));
  }

  private void add(String rule, Declaration declaration) {
    declarations.computeIfAbsent(rule, name -> new ArrayList<>()).add(declaration);
  }

  private List<Nonterminal> rules(Symbols symbols) {
    Expandable expandable = type.getAnnotation(Expandable.class);
    List<String> open = expandable == null ? List.of() : List.of(expandable.rules());
    List<String> scopes = expandable == null ? List.of() : List.of(expandable.scopes());
    open.forEach(symbols::rule);
    scopes.forEach(symbols::rule);
    List<Nonterminal> rules = new ArrayList<>();
    declarations.forEach(
        (name, parts) -> {
          List<Term> alternatives = new ArrayList<>();
          String label = operandLabels.getOrDefault(name, "");
          StringJoiner notes = new StringJoiner(" ");
          for (Declaration part : parts) {
            alternatives.addAll(within("rule " + name, () -> part.reader().apply(symbols)));
            label = part.label().isEmpty() ? label : part.label();
            if (!part.note().isEmpty()) {
              notes.add(part.note());
            }
          }
          Term body = new Term.Choice(symbols.nextTerm(), alternatives);
          rules.add(
              new Nonterminal(
                  name, label, notes.toString(), body, open.contains(name), scopes.contains(name)));
        });
    return rules;
  }

  private @Nullable Recovery recovery(Symbols symbols, List<Nonterminal> rules, Analysis analysis) {
    List<Method> marked =
        methods.stream().filter(m -> m.isAnnotationPresent(Recover.class)).toList();
    if (marked.isEmpty()) {
      return null;
    }
    if (marked.size() > 1) {
      throw new GrammarException("only one method can be marked Recover");
    }
    Recover recover = marked.get(0).getAnnotation(Recover.class);
    int block = recover.block().isEmpty() ? -1 : symbols.rule(recover.block());
    int opener = -1;
    if (block >= 0) {
      BitSet first = analysis.first(rules.get(block).body());
      opener = first.nextSetBit(0);
      if (first.cardinality() != 1 || symbols.lexicon.closerOf(opener) < 0) {
        throw new GrammarException(
            "rule "
                + recover.block()
                + " is a block, so it must start with a token that has closedBy");
      }
    }
    return new Recovery(
        symbols.rule(recover.rule()),
        symbols.builder(Binding.of(marked.get(0), List.of())),
        symbols.token(recover.terminator()),
        block,
        opener);
  }

  /** One annotation's share of a rule. Its alternatives are read once all names are known. */
  private record Declaration(String label, String note, Function<Symbols, List<Term>> reader) {}
}
