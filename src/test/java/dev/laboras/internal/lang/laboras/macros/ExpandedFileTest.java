package dev.laboras.internal.lang.laboras.macros;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Source;
import dev.laboras.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

final class ExpandedFileTest {
  private static final String HALF =
      "match [{expr}] v = {id:half} {expr} -> [{expr}] {expr} {/} {int:2};";

  private static String expand(String text) {
    ExpandedFile file = ExpandedFile.parse(SourceFile.of("main.ll", text));
    assertEquals(List.of(), file.tree().diagnostics());
    return file.text();
  }

  private static byte[] compile(String text) {
    Compilation compilation = Laboras.compile(Source.ofText("main.ll", text));
    assertTrue(compilation.succeeded(), () -> compilation.diagnostics() + " in\n" + text);
    return compilation.assembly().bytes();
  }

  @TestFactory
  List<DynamicTest> expandedTextCompilesToTheSameBytes() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> cases = Files.list(Path.of("src/test/resources/cases/macros"));
        Stream<Path> examples = Files.list(Path.of("examples/macros"))) {
      for (Path file : Stream.concat(cases, examples).sorted().toList()) {
        for (String program : Files.readString(file).split("(?m)^(?=// case: )", -1)) {
          if (!program.contains("// error")) {
            String name = file + " " + program.lines().findFirst().orElseThrow();
            tests.add(DynamicTest.dynamicTest(name, () -> assertSameProgram(program)));
          }
        }
      }
    }
    return tests;
  }

  private static void assertSameProgram(String program) {
    String expanded = expand(program);
    assertFalse(expanded.contains("match [{"), expanded);
    assertArrayEquals(compile(program), compile(expanded), expanded);
  }

  @Test
  void keepsTheLayoutAndCommentsOfAllElse() {
    assertEquals(
        "// top\r\n// the rule\r\nint  a = 8 / 2;  // four\r\nint b = 1+((a /* b */ + 2) / 2);",
        expand(
            "// top\r\n  "
                + HALF
                + "\r\n"
                + HALF
                + " // the rule\r\nint  a = half 8;  // four\r\nint b = 1+(half a /* b */ + 2);"));
  }

  @Test
  void keepsTokensFromRunningTogether() {
    assertEquals(
        "int a = 1- (-2); auto f = int() { return x; }; string s = 5 .ToString();",
        expand(
            """
            match [{expr}] v = {~} {~} -> [{expr}] {-} {int:2};
            match [{expr}] v = {|} -> [{expr}] {id:x};
            match [{expr}] v = {id:five} -> [{expr}] {int:5};
            int a = 1-~~; auto f = int() { return|; }; string s = five.ToString();"""));
  }

  @Test
  void leavesOutReadingsThatTheParserGaveUp() {
    assertEquals(
        "auto f = void() { size = 1; double size = size; };",
        expand(
            """
            match [{type}] v = {id:size} -> [{type}] {double};
            auto f = void() { size = 1; size size = size; };"""));
  }

  @Test
  void loadsTheEngineOnlyForAFileThatHasMacros() throws Exception {
    assertEquals(List.of(), engineClassesLoadedFor("int match = 1; int macro = match;"));
    assertFalse(engineClassesLoadedFor(HALF).isEmpty());
  }

  private static List<String> engineClassesLoadedFor(String text) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new CopyOnWriteArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Class<?> sourceFile = loader.loadClass(SourceFile.class.getName());
      Object file = sourceFile.getMethod("of", String.class, String.class).invoke(null, "", text);
      loader
          .loadClass(ExpandedFile.class.getName())
          .getMethod("parse", sourceFile)
          .invoke(null, file);
    }
    return loaded.stream().filter(name -> name.startsWith("dev.laboras.macro.")).toList();
  }
}
