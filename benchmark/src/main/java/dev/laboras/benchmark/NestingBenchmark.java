package dev.laboras.benchmark;

import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.SourceFile;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The rules that a naive parser takes exponential time on. Every input has the same number of
 * brackets, so a linear parser takes the same time at every depth.
 */
public class NestingBenchmark extends SteadyState {
  private static final int BRACKETS = 10_000;

  private record Brackets(String opening, String closing) {}

  private static final Map<String, Brackets> SHAPES =
      Map.of(
          "calls",
          new Brackets("f(", ")"),
          "parentheses",
          new Brackets("(", ")"),
          "arrays",
          new Brackets("{", "}"));

  @Param({"10", "100", "1000"})
  public int depth;

  @Param({"calls", "parentheses", "arrays"})
  public String shape;

  private SourceFile file;

  @Setup
  public void generate() {
    Brackets brackets = SHAPES.get(shape);
    String line =
        "auto x = " + brackets.opening.repeat(depth) + "a" + brackets.closing.repeat(depth) + ";\n";
    file = SourceFile.of("nested.ll", line.repeat(BRACKETS / depth));
    SyntaxTree tree = parse();
    if (!tree.diagnostics().isEmpty()) {
      throw new IllegalStateException("the input does not parse: " + tree.diagnostics());
    }
  }

  @Benchmark
  public SyntaxTree parse() {
    return LaborasParser.parse(file);
  }
}
