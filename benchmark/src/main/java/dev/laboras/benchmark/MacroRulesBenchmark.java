package dev.laboras.benchmark;

import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.SourceFile;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * How the number of rules bears on a parse. The cost of 20,000 uses, spread over all the rules, is
 * that of {@code defineAndUse} less that of {@code define}.
 */
public class MacroRulesBenchmark extends SteadyState {
  private static final int USES = 20_000;

  private record Shape(String pattern, String use) {}

  private static final Map<String, Shape> SHAPES =
      Map.of(
          "start", new Shape("{id:word#} {(} {expr} {)}", "word#(n + 1)"),
          "end", new Shape("{id:take} {expr} {id:word#}", "take n + 1 word#"));

  @Param({"10", "1000"})
  public int rules;

  /** Where the rules differ: at their first token, or only after an expression that all share. */
  @Param({"start", "end"})
  public String differAt;

  private SourceFile definitions;
  private SourceFile program;

  @Setup
  public void generate() {
    Shape shape = SHAPES.get(differAt);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rules; i++) {
      String pattern = shape.pattern.replace("#", Integer.toString(i));
      text.append("match [{expr}] v = " + pattern + " -> [{expr}] {expr} {*} {int:2};\n");
    }
    definitions = SourceFile.of("definitions.ll", text.toString());
    for (int i = 0; i < USES; i++) {
      text.append("int x = " + shape.use.replace("#", Integer.toString(i % rules)) + ";\n");
    }
    program = SourceFile.of("program.ll", text.toString());
    ExpandedFile parsed = ExpandedFile.parse(program);
    if (!parsed.tree().diagnostics().isEmpty() || parsed.text().contains("word")) {
      throw new IllegalStateException("not all uses expand: " + parsed.tree().diagnostics());
    }
  }

  @Benchmark
  public SyntaxTree define() {
    return ExpandedFile.parse(definitions).tree();
  }

  @Benchmark
  public SyntaxTree defineAndUse() {
    return ExpandedFile.parse(program).tree();
  }
}
