package dev.laboras.benchmark;

import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.SourceFile;
import org.openjdk.jmh.annotations.Benchmark;

/** What the support for macros costs a file of 10,000 lines that has none. */
public class MacroHookBenchmark extends SteadyState {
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
