package dev.laboras.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

final class ErrorCodeTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| (LL\\d+) \\| (\\w+) \\| \\S");

  @Test
  void manualListsEveryCodeWithItsSeverity() throws IOException {
    List<String> documented =
        ROW.matcher(Files.readString(Path.of("docs/diagnostics.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2))
            .sorted()
            .toList();

    assertEquals(
        Arrays.stream(ErrorCode.values())
            .map(code -> code.id() + " " + code.severity().name().toLowerCase(Locale.ROOT))
            .sorted()
            .toList(),
        documented);
  }
}
