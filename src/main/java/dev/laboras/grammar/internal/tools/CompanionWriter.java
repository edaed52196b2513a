package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Lex;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Tokens;
import dev.laboras.grammar.internal.model.Definition;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.reader.Binding;
import dev.laboras.grammar.internal.reader.GrammarReader;
import dev.laboras.grammar.internal.reader.ReflectedGrammar;
import dev.laboras.source.Span;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/** Writes the Java source of a {@link Definition} that needs no reflection and no analysis. */
public final class CompanionWriter {
  private static final String TEMPLATE =
      """
      %1$s
      @SuppressWarnings({"unchecked", "rawtypes"})
      public final class %2$s implements %3$s {
        private final %4$s model = %5$s;

        public %4$s model() {
          return model;
        }

        public Object build(int method, Object rules, %6$s span, %7$s reporter, Object[] values) {
          %9$s
        }

        public boolean test(int method, Object rules, %8$s tokens, int at) {
          %10$s
        }
      %11$s}
      """;

  private final Class<?> rules;
  private final ReflectedGrammar grammar;
  private final Records records = new Records();

  /** Each rule is made by a method of its own, as the size of one method is limited. */
  private final List<String> factories = new ArrayList<>();

  private CompanionWriter(Class<?> rules) {
    this.rules = rules;
    this.grammar = GrammarReader.read(rules);
  }

  /** Checks the grammar of {@code rules}, and returns the source of its companion. */
  public static String sourceOf(Class<?> rules) {
    return new CompanionWriter(rules).source();
  }

  /** Returns the companion's name, without the package. */
  public static String simpleNameOf(Class<?> rules) {
    return rules.getName().substring(rules.getName().lastIndexOf('.') + 1)
        + Definition.COMPANION_SUFFIX;
  }

  private String source() {
    List<String> builders = new ArrayList<>();
    for (Binding binding : grammar.builders()) {
      builders.add(call(binding.method(), arguments(binding)));
    }
    List<String> guards = new ArrayList<>();
    for (Method guard : grammar.guards()) {
      guards.add(call(guard, "tokens, at"));
    }
    String model = expression(grammar.model());
    return TEMPLATE.formatted(
        rules.getPackageName().isEmpty() ? "" : "package " + rules.getPackageName() + ";\n",
        simpleNameOf(rules),
        name(Definition.class),
        name(Model.class),
        model,
        name(Span.class),
        name(Reporter.class),
        name(Tokens.class),
        choice(builders, 0),
        choice(guards, 0),
        String.join("", factories));
  }

  private String call(Method method, String arguments) {
    if (Modifier.isPrivate(method.getModifiers())) {
      throw new GrammarException(
          rules.getSimpleName()
              + ": method "
              + method.getName()
              + " is private, so it cannot be precompiled");
    }
    return "return ((" + name(rules) + ") rules)." + method.getName() + "(" + arguments + ");";
  }

  /**
   * A binary search, as a switch becomes a chain of comparisons or a jump that is hard to predict.
   */
  private static String choice(List<String> calls, int first) {
    if (calls.size() <= 1) {
      return calls.isEmpty() ? "throw new IllegalArgumentException();" : calls.get(0);
    }
    int half = calls.size() / 2;
    return "if (method < %s) { %s }\n else { %s }"
        .formatted(
            first + half,
            choice(calls.subList(0, half), first),
            choice(calls.subList(half, calls.size()), first + half));
  }

  private static String arguments(Binding binding) {
    StringJoiner arguments = new StringJoiner(", ");
    if (binding.takesSpan()) {
      arguments.add("span");
    }
    if (binding.takesReporter()) {
      arguments.add("reporter");
    }
    for (int i = 0; i < binding.parts().size(); i++) {
      Class<?> type = binding.method().getParameterTypes()[binding.firstValue() + i];
      arguments.add(
          "("
              + name(ClassUtils.primitiveToWrapper(type))
              + ") values["
              + binding.parts().get(i)
              + "]");
    }
    return arguments.toString();
  }

  /** Returns Java code that makes {@code value}, a part of the model. */
  private String expression(@Nullable Object value) {
    if (value instanceof String text) {
      return Quoting.quote(text, true);
    } else if (value instanceof Character c) {
      return "(char) " + (int) c;
    } else if (value instanceof Class<?> type) {
      return name(type) + ".class";
    } else if (value instanceof Enum<?> constant) {
      return name(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof Lex.Scanner) {
      return "new " + name(value.getClass()) + "()";
    } else if (value instanceof List<?> items) {
      return "java.util.List.of" + expressions(items);
    } else if (value instanceof Record part) {
      String code =
          "new " + name(part.getClass()) + expressions(records.componentsOf(part).values());
      return part instanceof Nonterminal ? factory(code) : code;
    }
    return String.valueOf(value);
  }

  private String expressions(Iterable<?> values) {
    StringJoiner code = new StringJoiner(", ", "(", ")");
    values.forEach(value -> code.add(expression(value)));
    return code.toString();
  }

  private String factory(String code) {
    String call = "rule" + factories.size() + "()";
    factories.add(
        "\n  private static "
            + name(Nonterminal.class)
            + " "
            + call
            + " {\n    return "
            + code
            + ";\n  }\n");
    return call;
  }

  private static String name(Class<?> type) {
    return type.getCanonicalName();
  }
}
