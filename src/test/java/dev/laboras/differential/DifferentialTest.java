package dev.laboras.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticFormat;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Random programs print the same whether Laboras compiles their LaborasLang or mcs their C#. The
 * system properties {@code differential.expressions} and {@code differential.seed} ask for a longer
 * or another run. A failure leaves both programs in the folder that it names.
 */
final class DifferentialTest {
  private static final int EXPRESSIONS = Integer.getInteger("differential.expressions", 800);
  private static final int EXPRESSIONS_A_PROGRAM = Math.min(EXPRESSIONS, 2500);

  /** Sets the seed, and tries as many programs as hold the expressions asked for. */
  static final class Settings implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      context.attributes().setSeed(System.getProperty("differential.seed", "1"));
      context.attributes().setTries((EXPRESSIONS - 1) / EXPRESSIONS_A_PROGRAM + 1);
      return property.execute();
    }
  }

  @Property(shrinking = ShrinkingMode.OFF)
  @AddLifecycleHook(Settings.class)
  void agreesWithCSharp(@ForAll Random random) throws IOException {
    TwinProgram program = TwinProgram.random(new Dice(random), EXPRESSIONS_A_PROGRAM);
    Path folder = Files.createTempDirectory("differential");
    Path source = Files.writeString(folder.resolve("program.ll"), program.code().laboras());
    Path twin = Mono.csharp(folder.resolve("twin.exe"), program.code().csharp());
    List<Path> builds = List.of(compile(source, "plain", false), compile(source, "debug", true));

    // .NET also runs what is built for Mono, and has another JIT.
    for (Platform platform : Platform.all()) {
      List<String> expected = run(platform, twin);
      assertEquals(program.cases().size(), expected.size());
      for (Path build : builds) {
        List<String> actual = run(platform, build);
        for (int i = 0; i < expected.size(); i++) {
          String code = program.cases().get(i).laboras();
          assertEquals(
              expected.get(i), actual.get(i), build + " on " + platform.name() + "\n" + code);
        }
      }
    }
    delete(folder);
  }

  private static Path compile(Path source, String name, boolean debug) throws IOException {
    Options options =
        Options.builder().assemblyName(name).framework(Mono.framework()).debug(debug).build();
    Compilation compilation = Laboras.compile(List.of(Source.ofFile(source)), options);
    List<Diagnostic> errors =
        compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
    assertTrue(compilation.succeeded(), () -> DiagnosticFormat.TEXT.render(errors));
    Path assembly = source.resolveSibling(compilation.assembly().fileName());
    compilation.assembly().save(assembly);
    Mono.verify(assembly);
    return assembly;
  }

  private static List<String> run(Platform platform, Path assembly) {
    // Mono's JIT crashes when it folds the least int divided by -1, whichever compiler wrote that.
    return platform
        .program(assembly, List.of())
        .env("MONO_ENV_OPTIONS", "-O=-consprop,-copyprop")
        .output()
        .lines()
        .toList();
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
