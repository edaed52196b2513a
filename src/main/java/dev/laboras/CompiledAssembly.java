package dev.laboras;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.internal.files.FileNames;
import dev.laboras.internal.files.IoErrors;
import dev.laboras.internal.files.StagedFile;
import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An assembly in memory, with the files that go beside it. Immutable. */
public final class CompiledAssembly {
  private final Plan plan;
  private final Framework framework;
  private final byte[] image;
  private final byte @Nullable [] pdb;

  CompiledAssembly(Plan plan, Framework framework, byte[] image, byte @Nullable [] pdb) {
    this.plan = plan;
    this.framework = framework;
    this.image = image;
    this.pdb = pdb;
  }

  /** Returns the assembly's name with the extension of its kind, such as {@code hello.exe}. */
  public String fileName() {
    return plan.fileName();
  }

  /** Returns a copy of the assembly's bytes. */
  public byte[] bytes() {
    return image.clone();
  }

  /** Returns a copy of the portable PDB, if {@linkplain Options#debug() one was asked for}. */
  public Optional<byte[]> pdb() {
    return pdb == null ? Optional.empty() : Optional.of(pdb.clone());
  }

  /** Returns the text of the {@code runtimeconfig.json}, which only a program for .NET has. */
  public Optional<String> runtimeConfig() {
    return framework.kind() == Framework.Kind.DOTNET && plan.kind() != OutputKind.LIBRARY
        ? Optional.of(framework.runtimeConfig())
        : Optional.empty();
  }

  /** Returns the framework that the assembly was compiled against. */
  public Framework framework() {
    return framework;
  }

  /** Returns the files that the {@linkplain Options#references() references} were found in. */
  public List<Path> references() {
    return plan.references();
  }

  /**
   * Writes the assembly to {@code file}, and its PDB and runtime configuration beside it. No
   * earlier file is replaced until all the new ones are written in full.
   *
   * @throws DiagnosticException if a file cannot be written, or is an input of the compilation
   */
  public void save(Path file) {
    String stem = FileNames.stem(file.toString());
    Map<Path, byte[]> outputs = new LinkedHashMap<>();
    if (pdb != null) {
      outputs.put(file.resolveSibling(stem + ".pdb"), pdb);
    }
    Optional<String> config = runtimeConfig();
    if (config.isPresent()) {
      outputs.put(file.resolveSibling(stem + ".runtimeconfig.json"), config.get().getBytes(UTF_8));
    }
    outputs.put(file, image);
    write(outputs, file);
  }

  private void write(Map<Path, byte[]> outputs, Path assembly) {
    List<StagedFile> staged = new ArrayList<>();
    Path current = assembly;
    try {
      for (Map.Entry<Path, byte[]> output : outputs.entrySet()) {
        current = output.getKey();
        refuseIfInput(current);
        StagedFile file = new StagedFile(current);
        staged.add(file);
        file.write(output.getValue());
      }
      for (StagedFile file : staged) {
        file.commit();
      }
    } catch (IOException e) {
      throw notWritten(current, e);
    } finally {
      for (StagedFile file : staged) {
        file.discard();
      }
    }
  }

  private void refuseIfInput(Path output) throws IOException {
    if (Files.exists(output)) {
      for (Path input : plan.inputs()) {
        if (Files.exists(input) && Files.isSameFile(input, output)) {
          throw new DiagnosticException(DriverMessage.OUTPUT_IS_INPUT.at(null, output, input));
        }
      }
    }
  }

  private static DiagnosticException notWritten(Path file, IOException cause) {
    Path folder = file.getParent();
    String reason =
        folder != null && !Files.isDirectory(folder)
            ? "there is no folder '" + folder + "'"
            : IoErrors.reason(cause);
    return new DiagnosticException(DriverMessage.OUTPUT_NOT_WRITTEN.at(null, file, reason), cause);
  }
}
