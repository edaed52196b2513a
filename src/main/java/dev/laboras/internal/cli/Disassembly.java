package dev.laboras.internal.cli;

import dev.laboras.cil.Disassembler;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.internal.files.BadAssembly;
import dev.laboras.internal.files.IoErrors;
import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** {@code laboras disasm}. */
final class Disassembly {
  private Disassembly() {}

  static void print(Path assembly, Writer out) throws IOException {
    try {
      Disassembler.print(read(assembly), out);
    } catch (BadImageException e) {
      throw new DiagnosticException(BadAssembly.explain(e), e);
    } finally {
      out.flush();
    }
  }

  private static ModuleDefinition read(Path assembly) {
    if (Files.isDirectory(assembly)) {
      throw CliMessage.ASSEMBLY_IS_FOLDER.failure(assembly);
    }
    try {
      return ModuleDefinition.read(assembly);
    } catch (NoSuchFileException e) {
      throw CliMessage.ASSEMBLY_NOT_FOUND.failure(assembly);
    } catch (IOException e) {
      throw CliMessage.UNREADABLE_ASSEMBLY.failure(assembly, IoErrors.reason(e));
    }
  }
}
