package dev.laboras.cil.internal.pe;

/** The numbers that the reader and the writer of images share. */
final class PeFormat {
  static final int DOS_SIGNATURE = 0x5A4D;
  static final int PE_OFFSET_POSITION = 0x3C;
  static final int PE_SIGNATURE = 0x4550;
  static final int PE32 = 0x10B;
  static final int PE32_PLUS = 0x20B;
  static final int DLL = 0x2000;
  static final int GUI_SUBSYSTEM = 2;
  static final int CONSOLE_SUBSYSTEM = 3;

  static final int DIRECTORIES = 16;
  static final int IMPORT_DIRECTORY = 1;
  static final int RESOURCE_DIRECTORY = 2;
  static final int RELOCATION_DIRECTORY = 5;
  static final int DEBUG_DIRECTORY = 6;
  static final int IMPORT_ADDRESS_DIRECTORY = 12;
  static final int CLI_DIRECTORY = 14;

  static final int COFF_HEADER_SIZE = 24;
  static final int SECTION_HEADER_SIZE = 40;
  static final int CLI_HEADER_SIZE = 72;
  static final int DEBUG_ENTRY_SIZE = 28;
  static final int CODE_VIEW = 2;
  static final int CODE_VIEW_SIGNATURE = 0x53445352;

  private PeFormat() {}
}
