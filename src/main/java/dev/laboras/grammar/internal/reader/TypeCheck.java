package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/** Refuses a grammar with a method whose parameters do not fit its production. */
final class TypeCheck {
  private final List<Nonterminal> rules;
  private final List<Binding> builders;
  private @Nullable Recovery recovery;

  TypeCheck(List<Nonterminal> rules, List<Binding> builders) {
    this.rules = rules;
    this.builders = builders;
  }

  void run(@Nullable Recovery recovery) {
    this.recovery = recovery;
    if (recovery != null) {
      check(rules.get(recovery.rule()), builders.get(recovery.method()), List.of());
    }
    for (Nonterminal rule : rules) {
      for (Term alternative : rule.body().parts()) {
        if (alternative instanceof Term.Sequence sequence) {
          check(rule, sequence);
        }
      }
    }
  }

  /** Returns the classes that {@code rule} can build. */
  List<Class<?>> classesOf(int rule) {
    List<Class<?>> classes = new ArrayList<>();
    for (Value value : valuesOfRule(rule, new BitSet())) {
      classes.add(value.depth() > 0 ? List.class : TypeUtils.getRawType(value.item(), null));
    }
    return classes.stream().distinct().toList();
  }

  private void check(Nonterminal rule, Term.Sequence sequence) {
    List<Set<Value>> arguments = new ArrayList<>();
    if (sequence.result() instanceof Term.Build build) {
      Binding binding = builders.get(build.method());
      binding
          .parts()
          .forEach(part -> arguments.add(valuesOf(sequence.parts().get(part), new BitSet())));
      check(rule, binding, arguments);
    } else if (sequence.result() instanceof Term.Fold fold) {
      Set<Value> operands = valuesOf(sequence, new BitSet());
      check(rule, builders.get(fold.method()), List.of(operands, Value.of(Token.class), operands));
    }
  }

  private static void check(Nonterminal rule, Binding binding, List<Set<Value>> arguments) {
    Method method = binding.method();
    String place = "rule " + rule.name() + ": method " + method.getName();
    int taken = method.getParameterCount() - binding.firstValue();
    if (method.getReturnType() == void.class) {
      throw new GrammarException(place + " must return its node");
    }
    if (taken != arguments.size()) {
      throw new GrammarException(
          place + " takes " + taken + " values, but its production gives " + arguments.size());
    }
    for (int i = 0; i < taken; i++) {
      int index = binding.firstValue() + i;
      Type parameter = method.getGenericParameterTypes()[index];
      for (Value value : arguments.get(i)) {
        if (!value.fits(parameter)) {
          throw new GrammarException(
              "%s takes %s as parameter %s, but its production gives %s"
                  .formatted(place, parameter.getTypeName(), index + 1, value));
        }
      }
    }
  }

  private Set<Value> valuesOf(Term term, BitSet entered) {
    if (term instanceof Term.Terminal) {
      return Value.of(Token.class);
    } else if (term instanceof Term.Call call) {
      return valuesOfRule(call.rule(), entered);
    } else if (term instanceof Term.Sequence sequence) {
      return valuesOfSequence(sequence, entered);
    }
    Set<Value> values = new LinkedHashSet<>();
    for (Term part : term.parts()) {
      for (Value value : valuesOf(part, entered)) {
        values.add(
            term instanceof Term.Repeat
                ? value.listed()
                : term instanceof Term.Option ? value.orNull() : value);
      }
    }
    return values;
  }

  private Set<Value> valuesOfRule(int rule, BitSet entered) {
    Set<Value> values = new LinkedHashSet<>();
    if (!entered.get(rule)) {
      entered.set(rule);
      values.addAll(valuesOf(rules.get(rule).body(), entered));
      entered.clear(rule);
      if (recovery != null && recovery.rule() == rule) {
        values.addAll(resultOf(recovery.method()));
      }
    }
    return values;
  }

  private Set<Value> valuesOfSequence(Term.Sequence sequence, BitSet entered) {
    List<Term> parts = sequence.parts();
    Term.Result result = sequence.result();
    Set<Value> values = new LinkedHashSet<>();
    if (result instanceof Term.Build build) {
      values.addAll(resultOf(build.method()));
    } else if (result instanceof Term.Fold fold) {
      values.addAll(resultOf(fold.method()));
      valuesOf(parts.get(0), entered).forEach(list -> values.add(list.unlisted()));
    } else if (result instanceof Term.Prepend prepend) {
      valuesOf(parts.get(prepend.first()), entered).forEach(item -> values.add(item.listed()));
      values.addAll(valuesOf(parts.get(prepend.rest()), entered));
    } else {
      values.addAll(
          valuesOf(parts.get(result instanceof Term.Pass pass ? pass.part() : 0), entered));
    }
    return values;
  }

  private Set<Value> resultOf(int method) {
    return Value.of(builders.get(method).method().getGenericReturnType());
  }

  /** One type that a term can give: {@code item} inside {@code depth} lists. */
  private record Value(Type item, int depth, boolean mayBeNull) {
    static Set<Value> of(Type type) {
      return Set.of(new Value(boxed(type), 0, false));
    }

    Value listed() {
      return new Value(item, depth + 1, false);
    }

    Value unlisted() {
      return new Value(item, depth - 1, false);
    }

    Value orNull() {
      return new Value(item, depth, true);
    }

    boolean fits(Type parameter) {
      if (parameter instanceof WildcardType wildcard) {
        return fits(wildcard.getUpperBounds()[0]);
      } else if (parameter instanceof Class<?> plain && plain.isPrimitive() && mayBeNull) {
        return false;
      } else if (depth == 0) {
        return TypeUtils.isAssignable(item, boxed(parameter));
      }
      return parameter == Object.class
          || (parameter instanceof ParameterizedType list
              && ((Class<?>) list.getRawType()).isAssignableFrom(List.class)
              && unlisted().fits(list.getActualTypeArguments()[0]));
    }

    private static Type boxed(Type type) {
      return type instanceof Class<?> plain ? ClassUtils.primitiveToWrapper(plain) : type;
    }

    @Override
    public String toString() {
      String type = "a list of ".repeat(depth) + item.getTypeName();
      return mayBeNull && depth == 0 ? type + " or null" : type;
    }
  }
}
