package dev.laboras.robustness;

import dev.laboras.Language;
import dev.laboras.internal.lang.ani.Ani;
import dev.laboras.internal.lang.immutant.Immutant;
import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Moves and wraps whole expressions and statements, so that the syntax stays right. */
final class TreeMutator {
  /**
   * In a wrapper, {@code @} is the node, {@code $} a node near it, and {@code #} a fresh number.
   */
  private record Wrappers(List<String> expressions, List<String> statements) {
    static Wrappers of(String expressions, String statements) {
      return new Wrappers(expressions.lines().toList(), statements.lines().toList());
    }
  }

  private static final Wrappers LABORAS =
      Wrappers.of(
          """
          (@)
          (true ? @ : @)
          ($ == $ ? @ : $)
          {@}[0]
          {{@}, {$}}[0, 0]
          ((object)(@))
          ((long)(@))
          ((uint8)(@))
          ((int)(object)(@))
          (@ + $)
          (@ = $)
          (@ += $)
          (++@)
          (@).ToString()
          (@).Invoke
          (@).AsDelegate()
          int() { return @; }()
          object() { try { return @; } finally { $; } }()
          System.Tuple.Create(@).Item1
          """,
          """
          { @ }
          @ @
          @ return;
          try { @ } finally { }
          try { } finally { @ }
          try { @ } catch { throw; }
          try { @ } catch (System.Exception e#) { @ }
          try { throw System.Exception(); } catch { @ }
          try { @ } finally { throw System.Exception(); }
          while (true) { @ break; }
          while (false) @
          for (;;) { @ continue; }
          for (auto x# in "ab") @
          for (auto x# in {{1}, {2}}) @
          for (auto x# in System.Collections.Generic.List<int>()) @
          if (true) @
          if (false) @ else @
          if ($ == $) return $; else @
          void() { @ }();
          auto f# = void() { @ f#(); };
          auto v# = $; @
          """);

  private static final Wrappers ANI =
      Wrappers.of(
          """
          (@)
          (-@)
          (@ ** $)
          (@ / $)
          (@ == $)
          outer @
          """,
          """
          @ @
          @ return $;
          if (true) then @ end
          if (false) then @ end else then @ end
          while ($ < $) then @ end
          for (int::i# = 0; true;) then @ end
          int::f#() then @ end f#();
          double::f#(int::n) then @ return f#(n); end
          """);

  private static final Wrappers IMMUTANT =
      Wrappers.of("(@)\n!@\n@($)\n@ = $", "{ @ }\nif ($) @ else @\nwhile ($) @\nfn f#() { @ }");

  private static final int NEIGHBOURS = 40;

  private final Choice choice;

  TreeMutator(Choice choice) {
    this.choice = choice;
  }

  String mutate(Specimen specimen) {
    List<Span> expressions = new ArrayList<>();
    List<Span> statements = new ArrayList<>();
    collect(parse(specimen), expressions, statements);
    if (expressions.isEmpty() || statements.isEmpty()) {
      return specimen.text();
    }
    Wrappers wrappers = wrappers(specimen.language());
    boolean isStatement = choice.oneIn(2);
    List<Span> peers = isStatement ? statements : expressions;
    Span node = choice.among(peers);
    String wrapper = choice.among(isStatement ? wrappers.statements() : wrappers.expressions());
    String replacement =
        switch (choice.below(6)) {
          case 0, 1 -> near(node, peers);
          case 2 -> isStatement ? "" : near(node, peers);
          default -> fill(wrapper, node, expressions);
        };
    String text = specimen.text();
    return text.substring(0, node.start()) + replacement + text.substring(node.end());
  }

  private String fill(String wrapper, Span node, List<Span> expressions) {
    int number = choice.below(1000);
    StringBuilder filled = new StringBuilder();
    for (int i = 0; i < wrapper.length(); i++) {
      switch (wrapper.charAt(i)) {
        case '@' -> filled.append(node.text());
        case '$' -> filled.append(near(node, expressions));
        case '#' -> filled.append(number);
        default -> filled.append(wrapper.charAt(i));
      }
    }
    return filled.toString();
  }

  /** The names in a node nearby are most likely in scope. */
  private String near(Span node, List<Span> candidates) {
    Comparator<Span> distance = Comparator.comparingInt(it -> Math.abs(it.start() - node.start()));
    return choice.among(candidates.stream().sorted(distance).limit(NEIGHBOURS).toList()).text();
  }

  private static Wrappers wrappers(Language language) {
    return switch (language) {
      case LABORAS_LANG -> LABORAS;
      case ANI_LANG -> ANI;
      case IMMUTANT -> IMMUTANT;
    };
  }

  private static Object parse(Specimen specimen) {
    SourceFile file = SourceFile.of(specimen.name(), specimen.text());
    return switch (specimen.language()) {
      case LABORAS_LANG -> ExpandedFile.parse(file).tree().statements();
      case ANI_LANG -> Ani.parse(file, new ArrayList<>());
      case IMMUTANT -> Immutant.parse(file, new ArrayList<>());
    };
  }

  /** Every language's tree is made of records, under interfaces of these two names. */
  private static void collect(Object node, List<Span> expressions, List<Span> statements) {
    if (node instanceof List<?> items) {
      items.forEach(item -> collect(item, expressions, statements));
    } else if (node instanceof Record record && !(node instanceof Span)) {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Object part = read(record, component.getAccessor());
        if (!component.getName().equals("span")) {
          collect(part, expressions, statements);
        } else if (is(record.getClass(), "Expression")) {
          expressions.add((Span) part);
        } else if (is(record.getClass(), "Statement")) {
          statements.add((Span) part);
        }
      }
    }
  }

  private static boolean is(Class<?> type, String name) {
    return type.getSimpleName().equals(name)
        || Arrays.stream(type.getInterfaces()).anyMatch(parent -> is(parent, name));
  }

  private static Object read(Record record, Method accessor) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
