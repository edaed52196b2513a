package dev.laboras.source;

/** What can go wrong between a file's bytes and its text. */
enum SourceMessage implements Message {
  NOT_UTF_8(
      ErrorCode.WRONG_ENCODING,
      "this file is not UTF-8 (byte 0x%02X), so it is probably in a legacy code page;"
          + " save it as UTF-8, or name the code page with --encoding"),
  NOT_IN_ENCODING(ErrorCode.WRONG_ENCODING, "this file is not valid %s (byte 0x%02X)"),
  UNMARKED_UTF_16(
      ErrorCode.WRONG_ENCODING,
      "this file looks like UTF-16 with no byte-order mark; save it as UTF-8, or pass --encoding %s"),
  BINARY(ErrorCode.WRONG_ENCODING, "this file holds binary data, not text");

  private final ErrorCode code;
  private final String template;

  SourceMessage(ErrorCode code, String template) {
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
