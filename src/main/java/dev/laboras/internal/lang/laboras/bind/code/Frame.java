package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundStatement.Label;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.bound.lower.Converter;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.types.rules.Conversions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One function while its body is bound. */
final class Frame {
  final @Nullable Frame parent;
  final Function function;
  final Converter converter;

  /** The global whose initializer runs this code at once, if any. */
  final @Nullable GlobalVariable initialized;

  /** What the parent evaluates to fill each capture. */
  final List<BoundExpression> captured = new ArrayList<>();

  private final Map<Locals.Symbol, Variable> captures = new HashMap<>();

  /** What encloses the statement being bound, as far as jumps care. */
  Surroundings surroundings = Surroundings.NONE;

  /** Whether the parser skipped some of the body, which may have held a return. */
  boolean damaged;

  /**
   * @param leave the loop that {@code break} leaves
   * @param repeat the loop that {@code continue} goes on with
   */
  record Surroundings(
      @Nullable Label leave, @Nullable Label repeat, boolean inCatch, boolean inFinally) {
    static final Surroundings NONE = new Surroundings(null, null, false, false);
    static final Surroundings FINALLY = new Surroundings(null, null, false, true);

    Surroundings inLoop(Label leave, Label repeat) {
      return new Surroundings(leave, repeat, inCatch, inFinally);
    }

    Surroundings inHandler() {
      return new Surroundings(leave, repeat, true, inFinally);
    }
  }

  Frame(
      @Nullable Frame parent,
      Function function,
      Conversions conversions,
      @Nullable GlobalVariable initialized) {
    this.parent = parent;
    this.function = function;
    this.converter = new Converter(conversions, function);
    this.initialized = initialized;
  }

  /** The value of a local here, copied in through every function in between. */
  BoundExpression read(Locals.Symbol symbol) {
    if (symbol.frame == this || symbol.value instanceof Constant || symbol.value.type().isError()) {
      return symbol.value;
    }
    Variable capture = captures.get(symbol);
    if (capture == null) {
      captured.add(requireNonNull(parent).read(symbol));
      capture = function.addCapture(symbol.name, symbol.value.type());
      captures.put(symbol, capture);
    }
    return new Local(capture);
  }
}
