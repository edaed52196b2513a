package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;

/** One modifier of a declaration, where it was written. */
public record Modifier(Span span, Kind kind) {
  /** The modifiers. */
  public enum Kind {
    CONST("const"),
    MUTABLE("mutable"),
    PRIVATE("private"),
    PUBLIC("public"),
    INTERNAL("internal"),
    ENTRY("entry"),
    NOINSTANCE("noinstance");

    private final String spelling;

    Kind(String spelling) {
      this.spelling = spelling;
    }

    static Kind of(TokenKind token) {
      return switch (token) {
        case CONST -> CONST;
        case MUTABLE -> MUTABLE;
        case PRIVATE -> PRIVATE;
        case PUBLIC -> PUBLIC;
        case INTERNAL -> INTERNAL;
        case ENTRY -> ENTRY;
        default -> NOINSTANCE;
      };
    }

    public String spelling() {
      return spelling;
    }
  }
}
