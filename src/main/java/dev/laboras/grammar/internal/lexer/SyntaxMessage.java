package dev.laboras.grammar.internal.lexer;

import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** The toolkit's own wording of what can be wrong with a text. */
public enum SyntaxMessage implements Message {
  EXPECTED(ErrorCode.SYNTAX, "expected %s, found %s"),
  EXPECTED_AFTER(ErrorCode.SYNTAX, "expected %s after %s"),
  UNEXPECTED(ErrorCode.SYNTAX, "did not expect %s here"),
  CHAINED(ErrorCode.SYNTAX, "%s cannot be chained with the operator before it; add parentheses"),
  UNCLOSED_BLOCK(ErrorCode.SYNTAX, "expected %s to close the block"),
  UNOPENED_BLOCK(ErrorCode.SYNTAX, "this %s closes nothing"),
  STRAY_CHARACTER(ErrorCode.SYNTAX, "unexpected character %s"),
  STRAY_WORD(ErrorCode.SYNTAX, "unknown word %s"),
  CURLY_QUOTE(ErrorCode.SYNTAX, "%s is a curly quote, as word processors write them"),
  UNCLOSED_QUOTE(ErrorCode.SYNTAX, "this text is missing its closing %s"),
  UNCLOSED_COMMENT(ErrorCode.SYNTAX, "this comment is missing its closing '%s'"),
  MALFORMED_NUMBER(ErrorCode.SYNTAX, "%s is not a valid number"),
  UNKNOWN_ESCAPE(
      ErrorCode.UNKNOWN_ESCAPE, "unknown escape sequence '%s'; both characters are kept"),
  TOO_DEEP(ErrorCode.LIMIT_EXCEEDED, "brackets and blocks are nested more than %,d deep here"),
  TOO_TALL(
      ErrorCode.LIMIT_EXCEEDED, "this chain of operations or statements is more than %,d long"),
  TOO_MANY_ERRORS(
      ErrorCode.TOO_MANY_ERRORS, "too many errors; the rest of this file is not checked");

  private final ErrorCode code;
  private final String template;

  SyntaxMessage(ErrorCode code, String template) {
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
