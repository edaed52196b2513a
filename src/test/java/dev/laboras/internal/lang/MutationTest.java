package dev.laboras.internal.lang;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.Compilation;
import dev.laboras.ImmutantInterpreter;
import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs with a few tokens changed must give diagnostics or work; nothing may be thrown. */
final class MutationTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(\"[^\"\n]*\"|[\\p{L}\\d.]+|[:*=<>!&|+-]+|\\S)");

  private final Random random = new Random(8);

  @Test
  void immutant() throws IOException {
    String[] programs = read("cases/immutant/functions.imut").split("// case: ", -1);
    int ranToTheEnd = 0;
    for (int i = 0; i < 300 * ROUNDS; i++) {
      String text = mutate(programs[1 + random.nextInt(programs.length - 1)]);
      assertDoesNotThrow(() -> ImmutantInterpreter.isComplete(text.strip()), text);
      // The interrupt ends the first loop or call, which could be endless.
      if (text.contains("while") || text.contains("n - ")) {
        Thread.currentThread().interrupt();
      }
      ImmutantInterpreter interpreter =
          new ImmutantInterpreter(Reader.nullReader(), Writer.nullWriter());
      List<Diagnostic> errors =
          assertDoesNotThrow(() -> interpreter.run(SourceFile.of("mutant.imut", text)), text);
      ranToTheEnd += !Thread.interrupted() && errors.isEmpty() ? 1 : 0;
    }
    assertTrue(ranToTheEnd > 0);
  }

  @Test
  void aniLang(@TempDir Path temp) throws IOException {
    String program = read("programs/anilang/scopes.ani");
    Options options = Options.builder().framework(Mono.framework()).build();
    int verified = 0;
    for (int i = 0; i < 60 * ROUNDS; i++) {
      String text = mutate(program);
      Compilation compilation =
          assertDoesNotThrow(
              () -> Laboras.compile(List.of(Source.ofText("mutant.ani", text)), options), text);
      if (compilation.succeeded()) {
        compilation.assembly().save(temp.resolve("mutant.exe"));
        Mono.verify(temp.resolve("mutant.exe"));
        verified++;
      }
    }
    assertTrue(verified > 0);
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources", name))
        .replaceAll("// case: .*", "// case: ")
        .replaceAll("//(?! case).*", "");
  }

  private String mutate(String text) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(4)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, other);
        default -> tokens.set(at, other);
      }
    }
    return String.join("", tokens);
  }
}
