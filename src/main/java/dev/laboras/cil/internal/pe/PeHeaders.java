package dev.laboras.cil.internal.pe;

import dev.laboras.cil.Blob;
import dev.laboras.cil.image.ImageSettings;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.bytes.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts the DOS, COFF and optional headers before an image's sections (II.25.2). */
final class PeHeaders {
  private static final int SECTION_ALIGNMENT = 0x2000;
  private static final int LEAST_FILE_ALIGNMENT = 0x200;
  private static final int PE_OFFSET = 0x80;
  private static final String DOS_HEADER = "4d5a90000300000004000000ffff0000b80000000000000040";
  private static final String DOS_PROGRAM = "0e1fba0e00b409cd21b8014ccd21";
  private static final String DOS_MESSAGE = "This program cannot be run in DOS mode.\r\r\n$";

  private record Section(String name, int rva, ByteSink bytes, int characteristics) {}

  private final ModuleKind kind;
  private final ImageSettings settings;
  private final int word;
  private final int fileAlignment;
  private final Directory[] directories = new Directory[PeFormat.DIRECTORIES];
  private final List<Section> sections = new ArrayList<>();
  private int nextRva = ImageContent.TEXT_RVA;

  PeHeaders(ModuleKind kind, ImageSettings settings) {
    this.kind = kind;
    this.settings = settings;
    word = settings.machine().is64Bit() ? 8 : 4;
    int asked = Integer.highestOneBit(settings.fileAlignment());
    fileAlignment = Math.max(LEAST_FILE_ALIGNMENT, Math.min(asked, SECTION_ALIGNMENT));
    Arrays.fill(directories, Directory.NONE);
  }

  static int sectionAfter(int rva) {
    return ByteSink.alignUp(rva, SECTION_ALIGNMENT);
  }

  long imageBase() {
    boolean fits = word == 8 || settings.imageBase() >>> 32 == 0;
    return fits ? settings.imageBase() : ImageSettings.ANY_CPU.imageBase();
  }

  int nextRva() {
    return nextRva;
  }

  /** Returns the size of all headers, which is where the first section starts in the file. */
  int size(int sectionCount) {
    int table = sectionCount * PeFormat.SECTION_HEADER_SIZE;
    return padded(PE_OFFSET + PeFormat.COFF_HEADER_SIZE + optionalSize() + table);
  }

  private int optionalSize() {
    return 80 + 4 * word + 8 * PeFormat.DIRECTORIES;
  }

  private int padded(int size) {
    return ByteSink.alignUp(size, fileAlignment);
  }

  void setDirectory(int index, int rva, int size) {
    directories[index] = new Directory(rva, size);
  }

  void addSection(String name, ByteSink bytes, int characteristics) {
    sections.add(new Section(name, nextRva, bytes, characteristics));
    nextRva = sectionAfter(nextRva + bytes.size());
  }

  byte[] write(int entryRva) {
    int contentSize = 0;
    for (Section section : sections) {
      contentSize += padded(section.bytes.size());
    }
    ByteSink out = new ByteSink(size(sections.size()) + contentSize);
    out.bytes(Blob.ofHex(DOS_HEADER).toArray());
    out.zeros(PeFormat.PE_OFFSET_POSITION - out.size()).i32(PE_OFFSET);
    out.bytes(Blob.ofHex(DOS_PROGRAM).toArray()).bytes(Utf8.encode(DOS_MESSAGE)).align(PE_OFFSET);
    out.i32(PeFormat.PE_SIGNATURE).u16(settings.machine().code()).u16(sections.size()).zeros(12);
    out.u16(optionalSize());
    out.u16(settings.characteristics() | (kind == ModuleKind.DLL ? PeFormat.DLL : 0));
    writeOptionalHeader(out, entryRva, contentSize);
    int offset = size(sections.size());
    for (Section section : sections) {
      int size = section.bytes.size();
      out.bytes(Arrays.copyOf(Utf8.encode(section.name), 8));
      out.i32(size).i32(section.rva).i32(padded(size)).i32(offset);
      out.zeros(12).i32(section.characteristics);
      offset += padded(size);
    }
    for (Section section : sections) {
      out.align(fileAlignment).bytes(section.bytes);
    }
    // The sink was made at exactly the padded size.
    return out.array();
  }

  private int subsystem() {
    return switch (kind) {
      case DLL -> settings.librarySubsystem();
      case CONSOLE -> PeFormat.CONSOLE_SUBSYSTEM;
      case WINDOWS -> PeFormat.GUI_SUBSYSTEM;
    };
  }

  private void writeOptionalHeader(ByteSink out, int entryRva, int contentSize) {
    int codeSize = padded(sections.get(0).bytes.size());
    out.u16(word == 4 ? PeFormat.PE32 : PeFormat.PE32_PLUS).u8(8).u8(0);
    out.i32(codeSize).i32(contentSize - codeSize).i32(0).i32(entryRva).i32(ImageContent.TEXT_RVA);
    if (word == 4) {
      out.i32(sections.size() > 1 ? sections.get(1).rva : 0);
    }
    out.bits(imageBase(), word).i32(SECTION_ALIGNMENT).i32(fileAlignment);
    // The versions of the system, the image and the subsystem, and a reserved field.
    out.u16(4).u16(0).u16(0).u16(0).u16(4).u16(0).i32(0);
    out.i32(nextRva).i32(size(sections.size())).i32(0);
    out.u16(subsystem());
    out.u16(settings.dllCharacteristics());
    // What to reserve and to commit, for the stack and then the heap.
    out.bits(settings.stackReserve(), word).bits(0x1000, word);
    out.bits(0x100000, word).bits(0x1000, word);
    out.i32(0).i32(PeFormat.DIRECTORIES);
    for (Directory directory : directories) {
      directory.write(out);
    }
  }
}
