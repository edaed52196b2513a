package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.Message;
import dev.laboras.source.Severity;

/** Immutant's table of errors. The language fixes both the codes and their wording. */
public enum ImmutantError implements DiagnosticCode, Message {
  UNTERMINATED_STRING("SYNTAX_ERR-1", "Unterminated string literal"),
  INVALID_NUMBER("SYNTAX_ERR-2", "Invalid number"),
  INVALID_TOKEN("SYNTAX_ERR-3", "Invalid token: %s"),
  MISSING_OPENING_PARENTHESIS("SYNTAX_ERR-4", "Expected '(' after %s"),
  MISSING_CLOSING_PARENTHESIS("SYNTAX_ERR-5", "Expected ')' after expression"),
  MISSING_SEMICOLON("SYNTAX_ERR-6", "Expected ';' after %s"),
  UNCLOSED_BLOCK("SYNTAX_ERR-7", "Expected '}' after block statement"),
  UNCLOSED_ARGUMENTS("SYNTAX_ERR-8", "Expect ')' after arguments."),
  MISSING_EXPRESSION("SYNTAX_ERR-9", "Expected expression"),
  INVALID_TARGET("SYNTAX_ERR-10", "Invalid assignment target."),
  MISSING_PART("SYNTAX_ERR-11", "Expected %s"),
  DIVISION_BY_ZERO("RUNTIME_ERR-1", "Division by zero is illegal"),
  UNDEFINED_VARIABLE("RUNTIME_ERR-2", "Undefined variable: %s"),
  WRONG_TYPE("RUNTIME_ERR-3", "Expected a %s value"),
  MIXED_ADDITION("RUNTIME_ERR-4", "Operands to '+' must be both numbers or both strings"),
  DIVISION_OF_NON_NUMBERS("RUNTIME_ERR-5", "Operands to '/' must be numbers"),
  NOT_A_FUNCTION("RUNTIME_ERR-6", "Callee is not a function"),
  ALREADY_DEFINED("RUNTIME_ERR-7", "Variable already defined: %s"),
  ARGUMENT_COUNT("RUNTIME_ERR-8", "Incorrect number of arguments passed to function"),
  IMMUTABLE_ARGUMENT("RUNTIME_ERR-9", "Cannot pass immutable argument to impure function"),
  ASSIGNED_CONSTANT("RUNTIME_ERR-10", "Cannot assign to constant variable: %s"),
  IMPURITY("RUNTIME_ERR-11", "Pure function cannot %s: %s"),
  NO_VALUE("RUNTIME_ERR-12", "Variable has no value yet: %s"),
  INVALID_CONVERSION("RUNTIME_ERR-13", "Cannot convert %s to a number"),
  RUNAWAY_RECURSION("RUNTIME_ERR-14", "Recursion is too deep"),
  INTERRUPTED("RUNTIME_ERR-15", "Interrupted"),
  OUT_OF_MEMORY("RUNTIME_ERR-16", "Out of memory"),
  UNREADABLE_FILE("MISC_ERR-1", "Error: Could not open file"),
  BROKEN_STREAM("MISC_ERR-2", "Could not %s: %s");

  private final String id;
  private final String template;

  ImmutantError(String id, String template) {
    this.id = id;
    this.template = template;
  }

  /** Returns Immutant's own error for a file that cannot be read, with the cause as a note. */
  public static Diagnostic unreadable(Diagnostic cause) {
    return UNREADABLE_FILE.at(null).withNote(null, cause.message());
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }

  @Override
  public DiagnosticCode code() {
    return this;
  }

  @Override
  public String template() {
    return template;
  }
}
