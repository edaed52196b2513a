package dev.laboras;

import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.manifest.Version;
import dev.laboras.internal.files.BadAssembly;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.source.DiagnosticException;
import java.nio.file.Path;
import java.util.List;

/** The class library that a program is compiled against, which also decides what can run it. */
public final class Framework {
  /** The two families of frameworks. */
  public enum Kind {
    /** Mono or the .NET Framework. Libraries other than mscorlib must be referenced. */
    CLASSIC,
    /** .NET 5 and later. All of its libraries are available with no reference. */
    DOTNET
  }

  private final Path folder;
  private final Kind kind;
  private final int major;
  private final int minor;

  Framework(Path folder, Kind kind, int major, int minor) {
    this.folder = folder;
    this.kind = kind;
    this.major = major;
    this.minor = minor;
  }

  /**
   * Returns the framework that compilations use by default. It is the one that the environment
   * variable {@code LABORAS_FRAMEWORK} names, else that of the {@code mono} or {@code dotnet} on
   * the search path, else the first found where Mono, .NET and Windows usually put theirs.
   *
   * @throws DiagnosticException if there is none
   */
  public static Framework find() {
    return open(FrameworkSearch.onThisMachine().find());
  }

  /**
   * Returns the framework in a folder of assemblies, a reference pack or a .NET installation.
   *
   * @throws DiagnosticException if the folder holds none
   */
  public static Framework at(Path folder) {
    return open(FrameworkSearch.within(folder.toFile()));
  }

  private static Framework open(Path folder) {
    try {
      return of(folder, TypeSystem.open(folder, List.of()));
    } catch (BadImageException e) {
      throw new DiagnosticException(BadAssembly.explain(e), e);
    }
  }

  static Framework of(Path folder, TypeSystem types) {
    Version core = types.coreLibrary().version();
    return new Framework(
        folder, types.isDotNet() ? Kind.DOTNET : Kind.CLASSIC, core.major(), core.minor());
  }

  /** Returns the folder that holds the framework's assemblies. */
  public Path folder() {
    return folder;
  }

  /** Returns the framework's family. */
  public Kind kind() {
    return kind;
  }

  /** Returns the major and minor version of the core library, such as {@code 8.0}. */
  public String version() {
    return major + "." + minor;
  }

  /** Returns the file that tells the {@code dotnet} command which runtime a program needs. */
  String runtimeConfig() {
    return """
        {
          "runtimeOptions": {
            "tfm": "netVERSION",
            "rollForward": "Major",
            "framework": {
              "name": "Microsoft.NETCore.App",
              "version": "VERSION.0"
            }
          }
        }
        """
        .replace("VERSION", version());
  }

  /** Returns the framework's name and folder. */
  @Override
  public String toString() {
    return (kind == Kind.DOTNET ? ".NET " + version() : "Mono/.NET Framework") + " in " + folder;
  }
}
