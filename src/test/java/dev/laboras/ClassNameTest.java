package dev.laboras;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ClassNameTest {
  @ParameterizedTest
  @CsvSource({
    "a.ll, '', a",
    "./a.ll, '', a",
    "One/Two/a.ll, '', One.Two.a",
    "../../One/a.ll, '', One.a",
    "One/../Two/a.ll, '', Two.a",
    "/top/One/a.ll, '', a",
    "My.Lib/.hidden/a.ll, '', My.Lib.hidden.a",
    "my code/2nd-try.v1.ll, '', my_code._2nd_try_v1",
    "Žąsys/ąžuolas.ll, '', Žąsys.ąžuolas",
    "/top/a.ll, /top, a",
    "/top/One/Two/a.ll, /top/, One.Two.a",
    "/top/One/Two/a.ll, /top /top/One /other, Two.a",
    "src/One/a.ll, ./src, One.a",
    "src/One/a.ll, ., src.One.a",
  })
  void foldersBecomeTheNamespace(String file, String roots, String expected) {
    assertEquals(List.of(expected), outcome(roots, file));
  }

  @Test
  void rootMayBeReachedThroughALink(@TempDir Path temp) throws IOException {
    Path folder = Files.createDirectories(temp.resolve("real/One"));
    Path link = Files.createSymbolicLink(temp.resolve("link"), folder.getParent());
    assertEquals(List.of("One.a"), outcome(link.toString(), folder + "/a.ll"));
  }

  @Test
  void fileMustLieUnderARoot() {
    assertEquals(
        List.of("error LL1008: '/topmost/a.ll' is not under any root folder"),
        outcome("/top", "/topmost/a.ll"));
  }

  @Test
  void twoFilesCannotShareAClass() {
    assertEquals(
        List.of("error LL1009: '/one/a.ll' and '/two/a.ll' would both become the class 'a'"),
        outcome("", "/one/a.ll", "/two/a.ll"));
    assertEquals(List.of("error LL1009: 'a.ll' is given twice"), outcome("", "a.ll", "a.ll"));
  }

  /** Returns the errors, or the names if there are none. */
  private static List<String> outcome(String roots, String... files) {
    List<Diagnostic> errors = new ArrayList<>();
    List<ClassName> names =
        ClassName.of(
            Arrays.stream(files).map(name -> Source.ofText(name, "")).toList(),
            Stream.of(roots.split(" ")).filter(root -> !root.isEmpty()).map(Path::of).toList(),
            errors);
    return (errors.isEmpty() ? names : errors).stream().map(Object::toString).toList();
  }
}
