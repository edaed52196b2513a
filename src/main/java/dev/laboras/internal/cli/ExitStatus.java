package dev.laboras.internal.cli;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import java.util.List;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_ARGUMENTS = 2;
  static final int OUR_FAULT = 70;

  private ExitStatus() {}

  static int of(List<Diagnostic> diagnostics) {
    int status = DONE;
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        status = Math.max(status, blamesArguments(diagnostic) ? BAD_ARGUMENTS : BAD_INPUT);
      }
    }
    return status;
  }

  private static boolean blamesArguments(Diagnostic error) {
    return error.code().id().startsWith("LL10")
        || error.code() == ErrorCode.SOURCE_IS_FOLDER
        || error.code() == ErrorCode.OUTPUT_IS_INPUT
        || error.code() == ErrorCode.WRONG_LANGUAGE;
  }
}
