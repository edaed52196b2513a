package dev.laboras.cil.internal.model;

import dev.laboras.cil.code.ExceptionHandler;

/** The bits of a method's header and of its exception table (II.25.4). */
public final class BodyFormat {
  public static final int FORMAT_MASK = 0x03;
  public static final int TINY = 0x02;
  public static final int FAT = 0x03;
  public static final int MORE_SECTIONS = 0x08;
  public static final int INIT_LOCALS = 0x10;
  public static final int FAT_HEADER_SIZE = 12;
  public static final int TINY_MAX_STACK = 8;
  public static final int TINY_MAX_CODE = 63;

  public static final int HANDLER_SECTION = 0x01;
  public static final int FAT_SECTION = 0x40;
  public static final int ANOTHER_SECTION = 0x80;
  public static final int SMALL_CLAUSE_SIZE = 12;
  public static final int FAT_CLAUSE_SIZE = 24;

  private BodyFormat() {}

  /** Returns the flags of an exception clause. */
  public static int clauseFlags(ExceptionHandler.Kind kind) {
    return switch (kind) {
      case CATCH -> 0;
      case FILTER -> 1;
      case FINALLY -> 2;
      case FAULT -> 4;
    };
  }
}
