package dev.laboras.internal.files;

import dev.laboras.cil.error.BadImageException;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** Why a file that should be an assembly cannot be read. */
public enum BadAssembly implements Message {
  NATIVE(ErrorCode.NATIVE_LIBRARY, "'%s' is native code, not a .NET assembly"),
  OTHER_FILE(ErrorCode.DAMAGED_ASSEMBLY, "'%s' is not a .NET assembly"),
  DAMAGED(ErrorCode.DAMAGED_ASSEMBLY, "'%s' is damaged: %s");

  private final ErrorCode code;
  private final String template;

  BadAssembly(ErrorCode code, String template) {
    this.code = code;
    this.template = template;
  }

  public static Diagnostic explain(BadImageException failure) {
    String file = failure.file();
    return switch (failure.reason()) {
      case NATIVE -> NATIVE.at(null, file);
      case NOT_PE -> OTHER_FILE.at(null, file);
      case DAMAGED -> DAMAGED.at(null, file, failure.problem());
    };
  }

  @Override
  public DiagnosticCode code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }
}
