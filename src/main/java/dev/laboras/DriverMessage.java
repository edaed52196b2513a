package dev.laboras;

import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** What can be wrong with the files that a compilation reads and writes. */
enum DriverMessage implements Message {
  NO_SOURCE(ErrorCode.NO_SOURCE, "no source file was given"),
  SOURCE_NOT_FOUND(ErrorCode.SOURCE_NOT_FOUND, "source file '%s' was not found"),
  SOURCE_IS_FOLDER(ErrorCode.SOURCE_IS_FOLDER, "'%s' is a folder, not a source file"),
  UNREADABLE_SOURCE(ErrorCode.UNREADABLE_SOURCE, "cannot read '%s': %s"),
  SOURCE_TOO_LARGE(ErrorCode.LIMIT_EXCEEDED, "'%s' is too large; a source must be under %s MB"),
  OUTSIDE_ROOTS(ErrorCode.FILE_OUTSIDE_ROOTS, "'%s' is not under any root folder"),
  GIVEN_TWICE(ErrorCode.DUPLICATE_TYPE_NAME, "'%s' is given twice"),
  SAME_CLASS(ErrorCode.DUPLICATE_TYPE_NAME, "'%s' and '%s' would both become the class '%s'"),
  NOT_COMPILED(ErrorCode.WRONG_LANGUAGE, "'%s' is Immutant, which is run and never compiled"),
  NOT_ALONE(
      ErrorCode.WRONG_LANGUAGE,
      "'%s' is a whole program, and cannot be compiled together with other files"),
  NO_MACROS(ErrorCode.WRONG_LANGUAGE, "'%s' is not LaborasLang, so it has no macros to expand"),
  NO_FRAMEWORK(
      ErrorCode.FRAMEWORK_NOT_FOUND,
      "found no framework to compile against; install Mono or the .NET SDK"),
  NO_FRAMEWORK_FOLDER(ErrorCode.FRAMEWORK_NOT_FOUND, "framework folder '%s' was not found"),
  NOT_A_FRAMEWORK(
      ErrorCode.FRAMEWORK_NOT_FOUND,
      "'%s' is not a framework folder: it holds neither mscorlib.dll nor System.Runtime.dll"),
  REFERENCE_NOT_FOUND(ErrorCode.REFERENCE_NOT_FOUND, "library '%s' was not found"),
  REFERENCE_IS_FOLDER(ErrorCode.REFERENCE_NOT_FOUND, "'%s' is a folder, not a library"),
  OUTPUT_IS_INPUT(ErrorCode.OUTPUT_IS_INPUT, "writing '%s' would overwrite the input '%s'"),
  OUTPUT_NOT_WRITTEN(ErrorCode.OUTPUT_NOT_WRITTEN, "cannot write '%s': %s"),
  TOO_MANY_ERRORS(ErrorCode.TOO_MANY_ERRORS, "too many errors; the rest are not shown");

  private final ErrorCode code;
  private final String template;

  DriverMessage(ErrorCode code, String template) {
    this.code = code;
    this.template = template;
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
