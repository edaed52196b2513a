package dev.laboras.internal.cli;

import dev.laboras.CompiledAssembly;
import dev.laboras.Framework;
import dev.laboras.internal.files.IoErrors;
import dev.laboras.internal.files.SearchPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One run of a compiled program, which shares this process's streams and leaves no files. */
final class ProgramRun {
  private static final int SECONDS_TO_END = 2;

  private final Terminal terminal;
  private @Nullable RunFolder folder;
  private @Nullable Process process;
  private boolean ended;

  ProgramRun(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the program's exit status. */
  int run(CompiledAssembly assembly, List<String> arguments) {
    List<String> runtime = runtime(assembly.framework());
    Runtime.getRuntime().addShutdownHook(new Thread(this::end));
    try {
      return start(assembly, runtime, arguments).waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitStatus.BAD_INPUT;
    } finally {
      end();
    }
  }

  /** Returns the words that go before a program's path to run it. */
  private List<String> runtime(Framework framework) {
    if (framework.kind() == Framework.Kind.DOTNET) {
      return List.of(dotnet(framework).toString());
    }
    Path mono = SearchPath.find("mono", terminal.environment());
    if (mono == null && !SearchPath.isWindows()) {
      throw CliMessage.NO_MONO.failure();
    }
    return mono == null ? List.of() : List.of(mono.toString(), "--debug");
  }

  private Path dotnet(Framework framework) {
    Path found = SearchPath.find("dotnet", terminal.environment());
    String root = terminal.variable("DOTNET_ROOT");
    if (found == null && !root.isEmpty()) {
      found = SearchPath.findIn(new File(root), "dotnet");
    }
    // An installation has its frameworks below the command.
    File above = framework.folder().toFile().getAbsoluteFile();
    for (; found == null && above != null; above = above.getParentFile()) {
      boolean isInstallation = new File(above, "shared/Microsoft.NETCore.App").isDirectory();
      found = isInstallation ? SearchPath.findIn(above, "dotnet") : null;
    }
    if (found == null) {
      throw CliMessage.NO_DOTNET.failure(framework.version());
    }
    return found;
  }

  private synchronized Process start(
      CompiledAssembly assembly, List<String> runtime, List<String> arguments)
      throws InterruptedException {
    if (ended) {
      throw new InterruptedException();
    }
    folder = RunFolder.create(terminal);
    List<String> command = new ArrayList<>(runtime);
    command.add(folder.install(assembly).toString());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    restoreLocale(builder.environment());
    try {
      process = Interrupts.startSharing(builder, terminal);
      return process;
    } catch (IOException e) {
      IOException cause = e.getCause() instanceof IOException inner ? inner : e;
      throw CliMessage.RUNTIME_FAILED.failure(command.get(0), IoErrors.reason(cause));
    }
  }

  /** The launcher may have changed the locale for Java's sake; the program gets the user's. */
  private static void restoreLocale(Map<String, String> environment) {
    String original = environment.remove("LABORAS_USER_LC_ALL");
    if (original != null) {
      environment.put("LC_ALL", original);
      environment.remove("LC_ALL", "");
    }
  }

  /** Stops the program if it still runs, and removes its files. Also runs when we are killed. */
  private synchronized void end() {
    ended = true;
    try {
      if (process != null) {
        process.destroy();
        if (!process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
          process.destroyForcibly();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (folder != null) {
        folder.delete();
      }
    }
  }
}
