package dev.laboras.robustness;

import dev.laboras.Options;
import dev.laboras.Source;
import dev.laboras.testing.Docs;
import dev.laboras.testing.Platform;
import dev.laboras.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's own programs, without their comments, as the seeds of mutants. */
final class Corpus {
  private Corpus() {}

  /** Returns the examples and the code of the manual. */
  static List<Specimen> published(Path folder) throws IOException {
    List<TestProgram> programs = new ArrayList<>(TestProgram.under(Path.of("examples")));
    Docs.pages().forEach(page -> programs.addAll(Docs.programs(page)));
    return files(programs, folder);
  }

  /** Returns the test programs too, whose C# libraries take a while to build in {@code folder}. */
  static List<Specimen> all(Path folder) throws IOException {
    List<Specimen> seeds = published(folder);
    seeds.addAll(files(TestProgram.under(Path.of("src/test/resources/programs")), folder));
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (String text : Files.readString(file).split("(?m)^(?=// case: )", -1)) {
          String name = file.getFileName().toString();
          seeds.add(Specimen.of(name, Words.withoutComments(text), seeds.size() % 2 == 0));
        }
      }
    }
    return seeds;
  }

  private static List<Specimen> files(List<TestProgram> programs, Path folder) throws IOException {
    List<Specimen> seeds = new ArrayList<>();
    for (TestProgram program : programs) {
      // Where the mutants are verified, so that peverify finds the libraries.
      Options options = program.options(Platform.mono(), folder);
      for (Source source : program.sources()) {
        List<Source> others = new ArrayList<>(program.sources());
        others.remove(source);
        String text = Words.withoutComments(source.read().text());
        seeds.add(new Specimen(source.name(), text, others, options));
      }
    }
    return seeds;
  }
}
