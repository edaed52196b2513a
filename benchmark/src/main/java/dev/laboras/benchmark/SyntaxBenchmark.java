package dev.laboras.benchmark;

import dev.laboras.Source;
import dev.laboras.grammar.Tokens;
import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The lexer alone, and the lexer with the parser, warm and on one thread. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SyntaxBenchmark extends SteadyState {
  /** A number of lines to generate, or the path of a file: {@code -p input=main.ll}. */
  @Param({"1000", "100000"})
  public String input;

  private SourceFile file;

  /** Adds a row of megabytes per second to the results. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Volume {
    public double megabytes;

    @Setup(Level.Iteration)
    public void reset() {
      megabytes = 0;
    }

    void add(SourceFile file) {
      megabytes += file.text().length() / 1e6;
    }
  }

  @Setup
  public void load() {
    file =
        input.matches("\\d+")
            ? SourceFile.of("corpus.ll", Corpus.library(Integer.parseInt(input)))
            : Source.ofFile(Path.of(input)).read();
    SyntaxTree tree = ExpandedFile.parse(file).tree();
    if (!tree.diagnostics().isEmpty()) {
      throw new IllegalStateException("the input does not parse: " + tree.diagnostics());
    }
  }

  @Benchmark
  public Tokens lex(Volume volume) {
    volume.add(file);
    return LaborasParser.grammar().tokenize(new Span(file, 0, file.text().length()));
  }

  @Benchmark
  public SyntaxTree parse(Volume volume) {
    volume.add(file);
    return ExpandedFile.parse(file).tree();
  }
}
