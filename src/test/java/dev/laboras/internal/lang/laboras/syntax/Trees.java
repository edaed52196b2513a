package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parses LaborasLang and writes its trees on one line, with names that start in capitals as types.
 */
final class Trees {
  private static final Set<String> BUILT_IN = Set.of("int", "long", "string", "void");

  private Trees() {}

  static SyntaxTree parse(String text) {
    return LaborasParser.parse(SourceFile.of("t", text));
  }

  /** Returns the statements of a text that has no errors. */
  static String of(String text) {
    SyntaxTree tree = parse(text);
    assertEquals(List.of(), tree.diagnostics());
    return show(tree.statements());
  }

  static String show(@Nullable Object node) {
    if (node instanceof List<?> items) {
      return items.stream().map(Trees::show).collect(Collectors.joining(" "));
    } else if (node instanceof Expression.Ambiguous ambiguous) {
      return show(ambiguous.resolve(Trees::isType));
    } else if (node instanceof Expression.Name name) {
      return name.name();
    } else if (node instanceof Expression.IntegerLiteral integer) {
      return Long.toUnsignedString(integer.value()) + (integer.isLong() ? "L" : "");
    } else if (node instanceof Expression.Binary binary) {
      return form(binary.operator().spelling(), binary.left(), binary.right());
    } else if (node instanceof Expression.Assignment store) {
      return form(
          (store.operator() == null ? "" : store.operator().spelling()) + "=",
          store.target(),
          store.value());
    } else if (node instanceof Expression.Unary unary) {
      return form(
          (unary.operator().isPostfix() ? "_" : "") + unary.operator().spelling(), unary.operand());
    } else if (node instanceof Expression.Member member) {
      return show(member.target()) + "." + member.name();
    } else if (node instanceof Expression.Call call) {
      return form(
          "Call", call.target(), Expression.Ambiguous.resolveAll(call.arguments(), Trees::isType));
    } else if (node instanceof Expression.Parenthesized parentheses) {
      return "[" + show(parentheses.inner()) + "]";
    } else if (node instanceof Statement.Evaluation evaluation) {
      return show(evaluation.expression());
    } else if (node instanceof Modifier modifier) {
      return modifier.kind().spelling();
    } else if (node instanceof Record record) {
      return form(
          record.getClass().getSimpleName(),
          componentsOf(record).stream().filter(part -> !(part instanceof Span)).toArray());
    }
    return node == null ? "_" : node.toString();
  }

  static List<@Nullable Object> componentsOf(Record record) {
    List<@Nullable Object> components = new ArrayList<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        components.add(component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return components;
  }

  private static String form(String head, @Nullable Object... parts) {
    StringJoiner form = new StringJoiner(" ", "(", ")").add(head);
    Arrays.stream(parts).map(Trees::show).filter(part -> !part.isEmpty()).forEach(form::add);
    return form.toString();
  }

  static boolean isType(Expression node) {
    if (node instanceof Expression.Name name) {
      return BUILT_IN.contains(name.name()) || Character.isUpperCase(name.name().charAt(0));
    } else if (node instanceof Expression.Call call
        && !call.arguments().stream().allMatch(Trees::isType)) {
      return false;
    }
    Expression target = Postfix.targetOf(node);
    return target != null && isType(target);
  }
}
