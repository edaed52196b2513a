package dev.laboras.internal.lang.ani;

import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** The wording of AniLang's errors of names and types. */
enum AniMessage implements Message {
  RETURN_OUTSIDE_FUNCTION(ErrorCode.SYNTAX, "'return' can only stand in a function"),
  DECLARED_TWICE(ErrorCode.LOCAL_DECLARED_TWICE, "'%s' is already declared in this scope"),
  NAME_TAKEN(ErrorCode.LOCAL_DECLARED_TWICE, "'%s' is already the name of a %s"),
  NOT_FOUND(ErrorCode.NAME_NOT_FOUND, "cannot find a %s named '%s'"),
  NOTHING_HIDDEN(
      ErrorCode.NAME_NOT_FOUND, "'%s' hides no other variable, so there is no 'outer %1$s'"),
  CANNOT_CONVERT(ErrorCode.TYPE_MISMATCH, "cannot convert '%s' to '%s'"),
  WRONG_OPERAND(ErrorCode.TYPE_MISMATCH, "this operator needs %s, not '%s'"),
  CANNOT_COMPARE(ErrorCode.TYPE_MISMATCH, "cannot compare '%s' with '%s'"),
  ARGUMENT_COUNT(ErrorCode.TYPE_MISMATCH, "'%s' takes %s, but is given %s"),
  LITERAL_TOO_LARGE(ErrorCode.TYPE_MISMATCH, "this number is too large for '%s'"),
  CONDITION_NOT_BOOL(ErrorCode.CONDITION_NOT_BOOL, "a condition must be 'bool', not '%s'");

  private final ErrorCode code;
  private final String template;

  AniMessage(ErrorCode code, String template) {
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
