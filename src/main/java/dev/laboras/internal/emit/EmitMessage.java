package dev.laboras.internal.emit;

import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** The emitter's wordings. A checked program fails here only by being too big. */
enum EmitMessage implements Message {
  FUNCTION_TOO_BIG("this function is too big: an assembly holds at most %,d %s"),
  PROGRAM_TOO_BIG("the program is too big: an assembly holds at most %,d %s"),
  TOO_MANY_ARGUMENTS("this function %s %,d values, and the limit is %,d"),
  TOO_MANY_MEMBERS("'%s' has %,d %s, and .NET loads a class of at most %,d");

  private final String template;

  EmitMessage(String template) {
    this.template = template;
  }

  @Override
  public DiagnosticCode code() {
    return ErrorCode.LIMIT_EXCEEDED;
  }

  @Override
  public String template() {
    return template;
  }

  /** Reports a limit that was passed, in the function at {@code span} if that is known. */
  static Diagnostic of(FormatLimitException.Limit limit, @Nullable Span span) {
    return switch (limit) {
      case USER_STRINGS ->
          PROGRAM_TOO_BIG
              .at(span, limit.maximum(), limit.unit())
              .withHelp("read long texts from a file");
      case ROWS ->
          PROGRAM_TOO_BIG
              .at(span, limit.maximum(), limit.unit())
              .withHelp("split it into libraries");
      case PARAMETERS ->
          FUNCTION_TOO_BIG
              .at(span, limit.maximum(), limit.unit())
              .withHelp("pass the values in an array");
      default ->
          FUNCTION_TOO_BIG
              .at(span, limit.maximum(), limit.unit())
              .withHelp("split it into smaller functions");
    };
  }
}
