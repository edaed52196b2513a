package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.cil.attribute.Argument;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the optional parameters that ask where a call stands, or how an argument is spelt. */
final class CallerInfo {
  private final Context context;
  private final Span call;
  private final List<Operand> written;

  CallerInfo(Context context, Span call, List<Operand> written) {
    this.context = context;
    this.call = call;
    this.written = written;
  }

  /** Replaces the defaults among the {@code arguments}, one for each parameter, that ask. */
  void fill(Resolution.Match match, List<BoundExpression> arguments) {
    for (int i = written.size(); i < arguments.size(); i++) {
      Constant answer = answer((MethodSymbol) match.callee(), i);
      Type parameter = arguments.get(i).type();
      if (answer != null && context.conversions.automatic(answer.type(), parameter).exists()) {
        arguments.set(i, context.converter().convert(answer, parameter));
      }
    }
  }

  private @Nullable Constant answer(MethodSymbol method, int index) {
    if (method.callerAttribute(index, "CallerLineNumberAttribute") != null) {
      return context.trees.integer(call.line());
    }
    if (method.callerAttribute(index, "CallerFilePathAttribute") != null) {
      return text(call.file().name());
    }
    if (method.callerAttribute(index, "CallerMemberNameAttribute") != null) {
      return text(context.globalName);
    }
    CustomAttribute quoting = method.callerAttribute(index, "CallerArgumentExpressionAttribute");
    for (int i = 0; quoting != null && i < written.size(); i++) {
      for (Argument name : quoting.decode().fixed()) {
        if (method.parameterName(i).equals(name.value())) {
          return text(written.get(i).span().text());
        }
      }
    }
    return null;
  }

  private Constant text(String value) {
    return new Constant(context.types.string(), value);
  }
}
