package dev.laboras.benchmark;

import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.SourceFile;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the support for macros costs a file of 10,000 lines that has none. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class MacroHookBenchmark {
  private final SourceFile file = SourceFile.of("corpus.ll", Corpus.library(10_000));

  @Benchmark
  public SyntaxTree bareParser() {
    return LaborasParser.parse(file);
  }

  @Benchmark
  public SyntaxTree withMacroSupport() {
    return ExpandedFile.parse(file).tree();
  }
}
