package dev.laboras.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.Compilation;
import dev.laboras.ImmutantInterpreter;
import dev.laboras.Laboras;
import dev.laboras.Language;
import dev.laboras.Options;
import dev.laboras.OutputKind;
import dev.laboras.Source;
import dev.laboras.internal.files.FileNames;
import dev.laboras.source.Diagnostic;
import dev.laboras.testing.Command.Outcome;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A program that says in its comments what it must do; see {@link Expectations}. */
public final class TestProgram {
  private static final Set<String> EXTENSIONS = Set.of(".ll", ".ani", ".imut", ".imt");

  private final String name;
  private final List<Source> sources;
  private final Path root;
  private final List<Path> csharp;
  private final Expectations expected;

  private TestProgram(String name, List<Source> sources, Path root, List<Path> csharp) {
    this.name = name;
    this.sources = sources;
    this.root = root;
    this.csharp = csharp;
    this.expected = new Expectations(sources.stream().map(Source::read).toList());
  }

  /** Returns the program in {@code text}, whose language is that of {@code fileName}. */
  public static TestProgram of(String fileName, String text) {
    return of(fileName, fileName, text);
  }

  static TestProgram of(String name, String fileName, String text) {
    return new TestProgram(name, List.of(Source.ofText(fileName, text)), Path.of(""), List.of());
  }

  private static TestProgram of(Path path, Path root, List<Path> files) {
    return new TestProgram(
        path.toString(),
        files.stream().filter(TestProgram::isSource).map(Source::ofFile).toList(),
        root,
        files.stream().filter(file -> file.toString().endsWith(".cs")).toList());
  }

  /**
   * Returns every program at or under {@code path}. A folder with a {@code main.ll} is one program.
   * C# files in it, or {@code x.cs} beside a lone {@code x.ll}, become libraries that it
   * references.
   */
  public static List<TestProgram> under(Path path) {
    if (!Files.isDirectory(path)) {
      Path twin = path.resolveSibling(FileNames.stem(path.toString()) + ".cs");
      List<Path> files = Files.exists(twin) ? List.of(path, twin) : List.of(path);
      return isSource(path) ? List.of(of(path, path.getParent(), files)) : List.of();
    }
    List<Path> children = walk(path, 1);
    if (children.stream().anyMatch(file -> file.toFile().getName().equalsIgnoreCase("main.ll"))) {
      return List.of(of(path, path, walk(path, Integer.MAX_VALUE)));
    }
    return children.stream().flatMap(child -> under(child).stream()).toList();
  }

  private static boolean isSource(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file.toString()));
  }

  private static List<Path> walk(Path folder, int depth) {
    try (Stream<Path> paths = Files.walk(folder, depth)) {
      return paths.skip(1).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a test for each platform that this program is meant for, working under {@code temp}.
   */
  public Stream<DynamicTest> tests(Path temp) {
    List<String> only = isInterpreted() ? List.of("mono") : expected.words("runtime");
    return Platform.all().stream()
        .filter(platform -> only.isEmpty() || only.contains(platform.name()))
        .map(
            platform ->
                DynamicTest.dynamicTest(
                    platform.isMono() ? name : name + " on .NET",
                    () -> check(platform, Files.createTempDirectory(temp, "program"))));
  }

  /** Compiles, verifies and runs this program on Mono in {@code folder}, and compares. */
  public void check(Path folder) throws IOException {
    check(Platform.mono(), folder);
  }

  /** Compiles, verifies and runs this program in {@code folder}, and compares. */
  public void check(Platform platform, Path folder) throws IOException {
    try {
      assertFalse(expected.isEmpty(), "the program expects nothing");
      if (isInterpreted()) {
        interpret();
      } else {
        compileAndRun(platform, folder);
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(name + " on " + platform.name() + ": " + e, e);
    }
  }

  private boolean isInterpreted() {
    return sources.get(0).language() == Language.IMMUTANT;
  }

  private void interpret() {
    StringWriter output = new StringWriter();
    List<Diagnostic> errors =
        new ImmutantInterpreter(new StringReader(expected.text("in")), output)
            .run(sources.get(0).read());
    expected.assertDiagnostics(errors, true);
    assertEquals(expected.text("out"), output.toString());
  }

  private void compileAndRun(Platform platform, Path folder) throws IOException {
    Options options = options(platform, folder);
    Compilation compilation = Laboras.compile(sources, options);
    expected.assertDiagnostics(compilation.diagnostics(), name.startsWith("examples"));
    if (!compilation.succeeded()) {
      return;
    }
    Path assembly = folder.resolve(compilation.assembly().fileName());
    compilation.assembly().save(assembly);
    platform.verify(assembly);
    if (options.kind() == OutputKind.LIBRARY || expected.all("run").contains("no")) {
      assertEquals("", expected.text("out"), "output is expected of what does not run");
      return;
    }
    Outcome outcome =
        platform.program(assembly, expected.words("args")).input(expected.text("in")).run();
    assertEquals(expected.text("out"), outcome.out(), outcome.err());
    for (String part : expected.all("err")) {
      assertTrue(outcome.err().contains(part), () -> "no '" + part + "' in " + outcome.err());
    }
    int status = Integer.parseInt(expected.words("exit").stream().findFirst().orElse("0"));
    assertEquals(status, outcome.status(), () -> "exit status; " + outcome.err());
  }

  public List<Source> sources() {
    return sources;
  }

  /** Returns the options that this program asks for, and builds its libraries in {@code folder}. */
  public Options options(Platform platform, Path folder) throws IOException {
    Options.Builder options =
        Options.builder().assemblyName("program").framework(platform.framework()).root(root);
    for (String flag : expected.words("flags")) {
      switch (flag) {
        case "/dll" -> options.kind(OutputKind.LIBRARY);
        case "/windows" -> options.kind(OutputKind.WINDOWS);
        case "/debug" -> options.debug(true);
        default -> {
          assertTrue(flag.startsWith("/ref:"), () -> "unknown flag " + flag);
          if (platform.isMono()) {
            options.reference(Path.of(flag.substring("/ref:".length())));
          }
        }
      }
    }
    for (Path file : csharp) {
      Path library = folder.resolve(FileNames.stem(file.toString()) + ".dll");
      options.reference(Mono.csharp(library, Files.readString(file), "-unsafe"));
    }
    return options.build();
  }
}
