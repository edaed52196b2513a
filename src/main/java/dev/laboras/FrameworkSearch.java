package dev.laboras;

import dev.laboras.internal.files.SearchPath;
import dev.laboras.source.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the folder of a framework's assemblies on this machine. */
final class FrameworkSearch {
  private static final List<String> MONO_PREFIXES =
      List.of("/usr", "/usr/local", "/opt/homebrew", "/Library/Frameworks/Mono.framework/Home");
  private static final List<String> DOTNET_ROOTS =
      List.of(
          "/usr/lib/dotnet", "/usr/lib64/dotnet", "/usr/share/dotnet", "/usr/local/share/dotnet");

  private final Map<String, String> environment;
  private final File systemRoot;

  /** Creates a search whose usual places, such as {@code /usr}, lie under {@code systemRoot}. */
  FrameworkSearch(Map<String, String> environment, File systemRoot) {
    this.environment = environment;
    this.systemRoot = systemRoot;
  }

  static FrameworkSearch onThisMachine() {
    return new FrameworkSearch(System.getenv(), new File("/"));
  }

  /** Returns the folder that the user chose, else one that a runtime at hand fits, else any. */
  Path find() {
    File chosen = variable("LABORAS_FRAMEWORK");
    if (chosen != null) {
      return within(chosen);
    }
    File found = ofRuntimeAtHand();
    if (found == null) {
      found = inUsualPlaces();
    }
    if (found == null) {
      throw new DiagnosticException(
          DriverMessage.NO_FRAMEWORK
              .at(null)
              .withHelp("Mono is 'apt-get install mono-devel' or 'brew install mono'")
              .withHelp(
                  "if a framework is installed in an unusual place, name it with --framework"));
    }
    return found.toPath();
  }

  /** Returns {@code folder}, or the framework in it when it is an installation or a pack. */
  static Path within(File folder) {
    if (!folder.isDirectory()) {
      throw new DiagnosticException(DriverMessage.NO_FRAMEWORK_FOLDER.at(null, folder));
    }
    File found = ifFramework(folder);
    found = found != null ? found : ofReferencePack(folder);
    found = found != null ? found : ofDotnet(folder);
    if (found == null) {
      throw new DiagnosticException(DriverMessage.NOT_A_FRAMEWORK.at(null, folder));
    }
    return found.toPath();
  }

  private @Nullable File ofRuntimeAtHand() {
    File monoBin = folderOf("mono");
    File found = monoBin == null ? null : ofMono(monoBin.getParentFile());
    found = found != null ? found : ofDotnet(variable("DOTNET_ROOT"));
    return found != null ? found : ofDotnet(folderOf("dotnet"));
  }

  private @Nullable File inUsualPlaces() {
    File found = null;
    for (String prefix : MONO_PREFIXES) {
      found = found != null ? found : ofMono(new File(systemRoot, prefix));
    }
    for (String root : DOTNET_ROOTS) {
      found = found != null ? found : ofDotnet(new File(systemRoot, root));
    }
    found = found != null ? found : ofDotnet(under("HOME", ".dotnet"));
    found = found != null ? found : ofDotnet(under("ProgramFiles", "dotnet"));
    found = found != null ? found : ofMono(under("ProgramFiles", "Mono"));
    return found != null ? found : ofWindows();
  }

  private @Nullable File ofWindows() {
    File references =
        under("ProgramFiles(x86)", "Reference Assemblies/Microsoft/Framework/.NETFramework");
    File found = references == null ? null : newest(references, "v4");
    return found != null
        ? found
        : ifFramework(under("WINDIR", "Microsoft.NET/Framework/v4.0.30319"));
  }

  private static @Nullable File ofMono(@Nullable File prefix) {
    return prefix == null ? null : ifFramework(new File(prefix, "lib/mono/4.5"));
  }

  /** Returns the newest runtime's reference pack, or the runtime itself when there is no SDK. */
  private static @Nullable File ofDotnet(@Nullable File root) {
    File runtime = root == null ? null : newest(new File(root, "shared/Microsoft.NETCore.App"), "");
    if (runtime == null) {
      return null;
    }
    String major = runtime.getName().substring(0, runtime.getName().indexOf('.') + 1);
    for (File pack : Versions.newestFirst(new File(root, "packs/Microsoft.NETCore.App.Ref"))) {
      File references = pack.getName().startsWith(major) ? ofReferencePack(pack) : null;
      if (references != null) {
        return references;
      }
    }
    return runtime;
  }

  private static @Nullable File ofReferencePack(File pack) {
    return newest(new File(pack, "ref"), "net");
  }

  private static @Nullable File newest(File parent, String prefix) {
    for (File folder : Versions.newestFirst(parent)) {
      if (folder.getName().startsWith(prefix) && ifFramework(folder) != null) {
        return folder;
      }
    }
    return null;
  }

  private static @Nullable File ifFramework(@Nullable File folder) {
    return folder != null
            && (new File(folder, "mscorlib.dll").isFile()
                || new File(folder, "System.Runtime.dll").isFile())
        ? folder
        : null;
  }

  /** Returns where a program on the search path really lies. */
  private @Nullable File folderOf(String program) {
    Path found = SearchPath.find(program, environment);
    try {
      return found == null ? null : found.toRealPath().toFile().getParentFile();
    } catch (IOException e) {
      return null;
    }
  }

  private @Nullable File under(String variable, String path) {
    File folder = variable(variable);
    return folder == null ? null : new File(folder, path);
  }

  private @Nullable File variable(String name) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? null : new File(value);
  }
}
