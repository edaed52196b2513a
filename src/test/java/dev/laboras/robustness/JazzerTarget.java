package dev.laboras.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.internal.files.FileNames;
import dev.laboras.robustness.Judge.Fault;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Coverage-guided fuzzing. An input is a byte that picks the language, and then a file. */
public final class JazzerTarget {
  private static final List<String> NAMES = List.of("a.ll", "a.ani", "a.imut");
  private static final int MAX_BYTES = 1500;
  private static final Judge JUDGE = new Judge(Path.of("target", "fuzz", "jazzer"));

  private JazzerTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      String name = NAMES.get(Math.floorMod(input[0], NAMES.size()));
      String text = decode(name, Arrays.copyOfRange(input, 1, input.length));
      if (JUDGE.judge(Specimen.of(name, text, input[0] < 0)) instanceof Fault fault) {
        AssertionError finding = new AssertionError(fault.details() + "\n" + text);
        // Jazzer tells findings apart by their stacks.
        finding.setStackTrace(
            new StackTraceElement[] {new StackTraceElement(fault.kind(), "", name, 0)});
        throw finding;
      }
    }
  }

  private static String decode(String name, byte[] bytes) {
    try {
      return SourceFile.decode(name, bytes, UTF_8).text();
    } catch (DiagnosticException refused) {
      return new String(bytes, UTF_8);
    }
  }

  /** Writes the seeds and a dictionary of their tokens, and returns Jazzer's arguments. */
  static String[] prepare(Path folder, Duration time, long seed) throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    Set<String> dictionary = new TreeSet<>();
    for (Specimen specimen : Corpus.all(folder)) {
      String input =
          (char) NAMES.indexOf("a" + FileNames.extension(specimen.name()))
              + specimen.text().replaceAll(" +", " ");
      Files.writeString(corpus.resolve("seed" + Integer.toHexString(input.hashCode())), input);
      Words.of(specimen.text()).stream()
          .map(String::strip)
          .filter(word -> word.matches("[!#-\\[\\]-~]{2,20}"))
          .forEach(word -> dictionary.add('"' + word + '"'));
    }
    return new String[] {
      "--target_class=" + JazzerTarget.class.getName(),
      "--instrumentation_includes=dev.laboras.**",
      "--instrumentation_excludes=dev.laboras.cil.**:dev.laboras.robustness.**",
      "--keep_going=20",
      "--reproducer_path=" + folder,
      "-artifact_prefix=" + folder + "/",
      "-dict=" + Files.write(folder.resolve("dictionary"), dictionary),
      "-max_len=" + MAX_BYTES,
      "-max_total_time=" + time.toSeconds(),
      "-seed=" + Integer.toUnsignedString((int) seed),
      corpus.toString()
    };
  }
}
