package dev.laboras.cil;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rebuilds real assemblies. With {@code -Dcil.all}, every one of each framework is tried. */
final class RoundTripTest {
  private static final boolean ALL = System.getProperty("cil.all") != null;
  private static final WriteOptions SAME = WriteOptions.DEFAULT.withOriginalIdentity();

  @TempDir Path folder;

  static Stream<Path> monoAssemblies() throws IOException {
    return assemblies(
        Mono.framework(), "Mono.Posix.dll", "System.Numerics.dll", "System.Transactions.dll");
  }

  static List<Path> frameworkAssemblies() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Platform platform : Platform.all()) {
      assemblies(
              platform.framework(), "System.Runtime.dll", "System.Linq.dll", "System.Security.dll")
          .forEach(files::add);
    }
    return files;
  }

  private static Stream<Path> assemblies(Path framework, String... few) throws IOException {
    try (Stream<Path> files = Files.list(framework)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(dll|exe)"))
          .filter(file -> ALL || List.of(few).contains(file.getFileName().toString()))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("monoAssemblies")
  void ikdasmSeesNoDifference(Path file) throws IOException {
    assertSameListing(file);
  }

  @Test
  void everythingThatCSharpWritesSurvives() throws IOException {
    Path copy = assertSameListing(Fixtures.features(folder));

    // The program uses pointers and varargs, so it cannot be verified.
    assertEquals(Fixtures.featuresOutput(), Command.of("mono", copy).output());
  }

  @Test
  void whatOnlyIlasmWritesSurvives() throws IOException {
    assertSameListing(Fixtures.oddities(folder));
  }

  @Test
  void aCopyKeepsAPrimitiveThatIsSpeltByName() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("named.il"),
            ".assembly extern mscorlib {} .assembly named {} .class A { .field valuetype [mscorlib]System.Int32 number }");
    Command.of("ilasm", "/dll", source).output();
    Path file = folder.resolve("named.dll");
    String expected = ikdasm(file);

    ModuleDefinition.read(file).write(file, SAME);

    Fixtures.assertContains("System.Int32 number", expected);
    assertSameLines(expected, ikdasm(file));
  }

  @ParameterizedTest
  @MethodSource("frameworkAssemblies")
  void frameworksAreReadInFullAndRebuilt(Path file) throws IOException {
    Resolver resolver = Resolver.inFolders(file.getParent());
    ModuleDefinition module = ModuleDefinition.read(file);

    String text = FullRead.of(module, resolver);

    assertSameLines(
        text, FullRead.of(ModuleDefinition.read(module.encode(SAME).image()), resolver));
  }

  /** Mono has precompiled mcs.exe, and uses that code for any file with the same name and id. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRebuiltCompilerCompiles(boolean sameIdentity) throws IOException {
    Path compiler = folder.resolve("mcs.exe");
    ModuleDefinition.read(Mono.framework().resolve("mcs.exe"))
        .write(compiler, sameIdentity ? SAME : WriteOptions.DEFAULT);
    Files.writeString(
        folder.resolve("p.cs"), "class P { static void Main() => System.Console.Write(6 * 7); }");

    Command.of("mono", compiler, "p.cs").in(folder).output();

    assertEquals("42", Mono.program(folder.resolve("p.exe")).output());
  }

  @Test
  void aSecondWriteEqualsTheFirst() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Mono.framework().resolve("System.Core.dll"));

    byte[] first = module.toBytes();

    assertArrayEquals(first, module.toBytes());
    assertArrayEquals(first, ModuleDefinition.read(first).toBytes());
  }

  /**
   * Checks the copy that keeps its identity, then one that is numbered afresh, which it returns.
   */
  private Path assertSameListing(Path file) throws IOException {
    ModuleDefinition module = ModuleDefinition.read(file);
    Path copy = Files.createDirectory(folder.resolve("copy")).resolve(file.getFileName());
    String expected = ikdasm(file);

    module.write(copy, SAME);
    assertSameLines(expected, ikdasm(copy));
    module.write(copy);
    assertSameLines(withAlignedResources(withoutId(expected)), withoutId(ikdasm(copy)));
    return copy;
  }

  /** Returns the listing without the addresses of field data, and the padding between them. */
  private static String ikdasm(Path file) {
    return Command.of("ikdasm", file)
        .output()
        .replaceAll("(?m)^\\.data .*int8\\[\\d+]\\R", "")
        .replaceAll("(?m)(^\\.data |at )(cil )?[DI]_\\p{XDigit}{8}", "$1")
        .replace(file.toString(), "");
  }

  private static String withoutId(String listing) {
    return listing.replaceFirst("// MVID: .*", "");
  }

  /** A fresh copy starts each resource, which its length precedes, at a multiple of eight. */
  private static String withAlignedResources(String listing) {
    AtomicInteger next = new AtomicInteger();
    return Pattern.compile("// Offset: 0x\\w+( Length: 0x(\\w+))")
        .matcher(listing)
        .replaceAll(
            resource -> {
              int size = Integer.BYTES + Integer.parseInt(resource.group(2), 16);
              return "// Offset: 0x%08X$1".formatted(next.getAndAdd((size + 7) & -8));
            });
  }

  private static void assertSameLines(String expected, String actual) {
    Iterator<String> lines = actual.lines().iterator();
    expected.lines().forEach(line -> assertEquals(line, lines.hasNext() ? lines.next() : null));
    assertFalse(lines.hasNext());
  }
}
