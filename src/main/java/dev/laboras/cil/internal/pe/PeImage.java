package dev.laboras.cil.internal.pe;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.flags.RuntimeFlags;
import dev.laboras.cil.image.ImageSettings;
import dev.laboras.cil.image.Machine;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.table.Streams;
import dev.laboras.cil.manifest.Win32Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The headers of an image, and its bytes by address. */
public final class PeImage {
  /** ReadyToRun images XOR their machine with a mark: Windows, Linux, macOS and the BSDs. */
  private static final int[] SYSTEM_MARKS = {0, 0x7B79, 0x4644, 0xADC4, 0x1993, 0x1992};

  /** The first bytes of ELF, and of 32-bit, 64-bit and universal Mach-O. */
  private static final List<Integer> OTHER_EXECUTABLES =
      List.of(0x464C457F, 0xFEEDFACE, 0xFEEDFACF, 0xBEBAFECA);

  private static final int MADE_FROM_ANY_CPU = 1;
  private static final int MOST_SECTIONS = 96;

  private record Section(int rva, int virtualSize, int fileOffset, int fileSize) {}

  public final InputFile file;
  public final Streams streams;
  private final List<Section> sections = new ArrayList<>();
  private final Directory[] directories = new Directory[PeFormat.DIRECTORIES];
  private final ModuleKind kind;
  private final ImageSettings settings;

  private final Directory managedResources;
  private final int entryPoint;
  private final boolean nativeEntryPoints;

  public PeImage(InputFile file) {
    this.file = file;
    long start = findHeader(file);
    ByteCursor coff = file.region(start, PeFormat.COFF_HEADER_SIZE, "COFF header").cursor();
    int machineCode = coff.skip(4).u16();
    int sectionCount = coff.u16();
    int optionalSize = coff.skip(12).u16();
    int characteristics = coff.u16();

    start += PeFormat.COFF_HEADER_SIZE;
    ByteCursor optional = file.region(start, optionalSize, "optional header").cursor();
    int magic = optional.u16();
    if (magic != PeFormat.PE32 && magic != PeFormat.PE32_PLUS) {
      throw optional.damaged("the image is neither PE32 nor PE32+");
    }
    int word = magic == PeFormat.PE32 ? 4 : 8;
    long imageBase = optional.seek(32 - word).bits(word);
    int fileAlignment = optional.skip(4).i32();
    int subsystem = optional.seek(68).u16();
    int dllCharacteristics = optional.u16();
    long stackReserve = optional.bits(word);
    readDirectories(optional.skip(3 * word + 4));
    readSections(start + optionalSize, sectionCount);

    int cliRva = directories[PeFormat.CLI_DIRECTORY].rva();
    ByteCursor cli = at(cliRva, PeFormat.CLI_HEADER_SIZE, "CLI header").skip(8);
    Directory metadata = Directory.read(cli);
    int flags = cli.i32();
    int entryToken = cli.i32();
    managedResources = Directory.read(cli);
    int strongNameSize = Directory.read(cli).size();
    if (strongNameSize < 0 || strongNameSize > file.size()) {
      throw cli.damaged("the strong name is larger than the file");
    }
    boolean nativeEntry = (flags & RuntimeFlags.NATIVE_ENTRY_POINT) != 0;
    entryPoint = nativeEntry ? 0 : entryToken;
    nativeEntryPoints = Directory.read(cli.skip(8)).size() != 0 || nativeEntry;
    Machine machine = machine(machineCode, coff);
    Directory readyToRun = Directory.read(cli.skip(8));
    if (readyToRun.rva() != 0) {
      flags = (flags & ~RuntimeFlags.IL_LIBRARY) | RuntimeFlags.IL_ONLY;
      int source = at(readyToRun.rva(), 12, "ReadyToRun header").skip(8).i32();
      machine = (source & MADE_FROM_ANY_CPU) != 0 ? Machine.I386 : machine;
    }
    kind =
        (characteristics & PeFormat.DLL) != 0
            ? ModuleKind.DLL
            : subsystem == PeFormat.GUI_SUBSYSTEM ? ModuleKind.WINDOWS : ModuleKind.CONSOLE;
    streams =
        new Streams(file, offsetOf(metadata.rva(), metadata.size(), "metadata"), metadata.size());
    settings =
        new ImageSettings(
            machine,
            flags,
            streams.version(),
            characteristics & ~PeFormat.DLL,
            dllCharacteristics,
            kind == ModuleKind.DLL ? subsystem : PeFormat.CONSOLE_SUBSYSTEM,
            imageBase,
            fileAlignment,
            stackReserve,
            strongNameSize);
  }

  private static long findHeader(InputFile file) {
    int magic = file.size() < 4 ? 0 : file.region(0, 4, "header").cursor().i32();
    if (OTHER_EXECUTABLES.contains(magic)) {
      throw nativeCode(file, "an ELF or Mach-O file");
    }
    if (file.size() < 2 || file.region(0, 2, "header").cursor().u16() != PeFormat.DOS_SIGNATURE) {
      throw new BadImageException(
          BadImageException.Reason.NOT_PE,
          file.name(),
          "no MZ at its start",
          "not a .NET assembly");
    }
    long start = file.region(PeFormat.PE_OFFSET_POSITION, 4, "DOS header").cursor().bits(4);
    ByteCursor signature = file.region(start, 4, "PE signature").cursor();
    if (signature.i32() != PeFormat.PE_SIGNATURE) {
      throw signature.seek(0).damaged("the PE signature is missing");
    }
    return start;
  }

  private static BadImageException nativeCode(InputFile file, String sign) {
    return new BadImageException(
        BadImageException.Reason.NATIVE, file.name(), sign, "native code, not a .NET assembly");
  }

  private void readDirectories(ByteCursor in) {
    int count = in.i32();
    for (int i = 0; i < directories.length; i++) {
      directories[i] = i < count ? Directory.read(in) : Directory.NONE;
    }
    if (directories[PeFormat.CLI_DIRECTORY].rva() == 0) {
      throw nativeCode(file, "no CLI header");
    }
  }

  private void readSections(long start, int count) {
    ByteCursor in = file.region(start, count * PeFormat.SECTION_HEADER_SIZE, "sections").cursor();
    if (count > MOST_SECTIONS) {
      throw in.damaged("there are too many sections");
    }
    for (int i = 0; i < count; i++) {
      int virtualSize = in.skip(8).i32();
      int rva = in.i32();
      int fileSize = in.i32();
      int fileOffset = in.i32();
      in.skip(16);
      if ((virtualSize | rva) < 0) {
        throw in.damaged("a section lies outside the address space");
      }
      file.check(fileOffset, fileSize, "section");
      sections.add(new Section(rva, Math.max(virtualSize, fileSize), fileOffset, fileSize));
    }
  }

  private static Machine machine(int code, ByteCursor header) {
    for (int mark : SYSTEM_MARKS) {
      for (Machine machine : Machine.values()) {
        if (machine.code() == (code ^ mark)) {
          return machine;
        }
      }
    }
    throw header.seek(4).damaged("the machine 0x" + Integer.toHexString(code) + " is unknown");
  }

  public ModuleKind kind() {
    return kind;
  }

  public ImageSettings settings() {
    return settings;
  }

  public int entryPoint() {
    return entryPoint;
  }

  /** Returns whether native code enters the image, by exports or a native entry point. */
  public boolean hasNativeEntryPoints() {
    return nativeEntryPoints;
  }

  private Section section(int rva, String part) {
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      if (rva >= section.rva && rva - section.rva < section.virtualSize) {
        return section;
      }
    }
    throw outside(rva, part);
  }

  private BadImageException outside(int rva, String part) {
    String place = part + " at address 0x" + Integer.toHexString(rva);
    return file.damaged(place, "the data lies outside its section");
  }

  private int offsetOf(int rva, int size, String part) {
    Section section = section(rva, part);
    if (size < 0 || size > section.fileSize - (rva - section.rva)) {
      throw outside(rva, part);
    }
    return section.fileOffset + rva - section.rva;
  }

  public ByteCursor at(int rva, int size, String part) {
    return file.region(offsetOf(rva, size, part), size, part).cursor();
  }

  public int byteAt(int rva, String part) {
    return file.byteAt(offsetOf(rva, 1, part));
  }

  /** Returns how many bytes lie between an address and the end of its section. */
  public int available(int rva, String part) {
    Section section = section(rva, part);
    return section.virtualSize - (rva - section.rva);
  }

  /** Returns data that may run into the zeros which the loader adds to a section. */
  public Blob data(int rva, int size, String part) {
    if (size < 0 || size > available(rva, part)) {
      throw outside(rva, part);
    }
    Section section = section(rva, part);
    int stored = Math.max(0, Math.min(size, section.fileSize - (rva - section.rva)));
    Blob data = stored == 0 ? Blob.EMPTY : at(rva, stored, part).blob(stored);
    file.charge(size - stored, part);
    return stored == size ? data : Blob.of(Arrays.copyOf(data.toArray(), size));
  }

  public Blob managedResource(int offset) {
    int rva = managedResources.rva() + offset;
    int length = at(rva, 4, "resource").i32();
    if (offset < 0 || length < 0 || (long) offset + 4 + length > managedResources.size()) {
      throw outside(rva, "resource");
    }
    return length == 0 ? Blob.EMPTY : at(rva + 4, length, "resource").blob(length);
  }

  public List<Win32Resource> win32Resources() {
    int root = directories[PeFormat.RESOURCE_DIRECTORY].rva();
    return root == 0 ? new ArrayList<>() : new ResourceTreeReader(this, root).read();
  }

  /** Returns the GUID of the symbols that the image names, or null. */
  public @Nullable UUID symbolsId() {
    Directory debug = directories[PeFormat.DEBUG_DIRECTORY];
    if (debug.rva() == 0) {
      return null;
    }
    ByteCursor entries = at(debug.rva(), debug.size(), "debug directory");
    while (entries.hasMore()) {
      ByteCursor entry = entries.slice(PeFormat.DEBUG_ENTRY_SIZE);
      if (entry.skip(12).i32() == PeFormat.CODE_VIEW) {
        return file.region(entry.skip(8).i32(), 20, "CodeView entry").cursor().skip(4).guid();
      }
    }
    return null;
  }
}
