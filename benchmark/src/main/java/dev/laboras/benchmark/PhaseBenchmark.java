package dev.laboras.benchmark;

import dev.laboras.CompiledAssembly;
import dev.laboras.Framework;
import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.Source;
import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.emit.Emitter;
import dev.laboras.internal.lang.laboras.bind.Binder;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The binder, the emitter and the whole compiler on a generated program, warm and on all cores. */
public class PhaseBenchmark extends SteadyState {
  @Param("20000")
  public int lines;

  private final List<Source> sources = new ArrayList<>();
  private final List<Binder.Input> trees = new ArrayList<>();
  private TypeSystem types;
  private BoundProgram program;

  @Setup
  public void generate() {
    Corpus.program(lines).forEach(this::add);
    types = TypeSystem.open(Framework.find().folder(), List.of());
    program = bind();
  }

  private void add(String name, String text) {
    sources.add(Source.ofText(name + ".ll", text));
    trees.add(new Binder.Input(LaborasParser.parse(SourceFile.of(name + ".ll", text)), "", name));
  }

  @Benchmark
  public BoundProgram bind() {
    Binder.Outcome outcome = Workers.call(() -> Binder.bind(trees, types, true));
    return Objects.requireNonNull(outcome.program(), outcome.diagnostics()::toString);
  }

  /** Generates and optimizes the code, and writes the assembly's bytes. */
  @Benchmark
  public Emitter.Output emit() {
    return Emitter.emit(program, types, new Emitter.Options("a.exe", Emitter.Kind.CONSOLE, false));
  }

  @Benchmark
  public CompiledAssembly compile() {
    return Laboras.compile(sources, Options.defaults()).assembly();
  }
}
