package dev.laboras.cil.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.code.Document;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dcil.fuzzSeconds=240} makes the short, seeded run of Jazzer a long one. */
final class ReaderFuzzTest {
  @TempDir Path folder;

  private List<byte[]> seeds() throws IOException {
    ModuleDefinition debugged = ModuleDefinition.read(Fixtures.oddities(folder));
    MethodBody body = debugged.findType("", "Odd").findMethod("Indirect").body();
    ExceptionHandler handler = body.handlers().get(0);
    body.code().add(0, new SequencePoint(new Document("a/b.il"), 9, 1, 10, 4));
    body.code().add(3, new SequencePoint(new Document("c.il"), 2, 7, 2, 9));
    body.scopes()
        .add(
            new LocalScope(
                handler.tryStart(), handler.tryEnd(), List.of(new LocalScope.Name(0, "x"))));
    return List.of(
        Files.readAllBytes(Fixtures.features(folder)),
        Files.readAllBytes(Fixtures.oddities(folder)),
        ReaderFuzzer.withSymbols(debugged.encode(WriteOptions.DEFAULT.withSymbols())));
  }

  @Test
  void mutantsAreReadOrRefused() throws IOException {
    Random random = new Random(5);
    int[] outcomes = new int[2];
    for (byte[] seed : seeds()) {
      assertTrue(ReaderFuzzer.survives(seed));
      for (int i = 0; i < 300; i++) {
        byte[] mutant =
            Arrays.copyOf(seed, i % 20 == 0 ? random.nextInt(seed.length) + 1 : seed.length);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
          mutant[random.nextInt(mutant.length)] = (byte) random.nextInt();
        }
        outcomes[ReaderFuzzer.survives(mutant) ? 1 : 0]++;
      }
    }

    assertTrue(outcomes[0] > 100 && outcomes[1] > 100, Arrays.toString(outcomes));
  }

  @Test
  void jazzerFindsNothing() throws IOException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (byte[] seed : seeds()) {
      Files.write(Files.createTempFile(corpus, "seed", ""), seed);
    }
    Integer seconds = Integer.getInteger("cil.fuzzSeconds");

    Command.Outcome outcome =
        Command.of(
                Command.jdkTool("java"),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + ReaderFuzzer.class.getName(),
                "--instrumentation_includes=dev.laboras.cil.internal.**",
                "--hooks=" + (seconds != null),
                "-timeout=20",
                seconds == null ? "-runs=200" : "-max_total_time=" + seconds,
                seconds == null ? "-seed=1" : "-seed=0",
                corpus)
            .in(folder)
            .run();

    assertEquals(0, outcome.status(), outcome.err());
    Fixtures.assertContains("DONE", outcome.err());
  }
}
