package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.testing.Mono;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WarmUpTest {
  @Test
  void samplesGetAsFarAsTheyAreMeantTo(@TempDir Path folder) throws IOException {
    // A runtime that prints nothing, as a real one would write to this JVM's own streams.
    Path mono = Files.writeString(folder.resolve("mono"), "#!/bin/sh\n");
    mono.toFile().setExecutable(true);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            Map.of("PATH", folder.toString()),
            stream -> false);

    List<Integer> statuses = WarmUp.run(folder, terminal);

    assertEquals(List.of(0, 0, 0, 1, 0, 0, 0, 0), statuses, () -> err.toString(UTF_8));
    Mono.verify(folder.resolve("program.exe"));
  }
}
