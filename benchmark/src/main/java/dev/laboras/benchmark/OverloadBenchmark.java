package dev.laboras.benchmark;

import dev.laboras.Framework;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Conversions;
import dev.laboras.internal.types.rules.Overloads;
import dev.laboras.internal.types.rules.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Choosing among the overloads of a framework method. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class OverloadBenchmark extends SteadyState {
  /** An exact match, the best of several conversions, {@code params}, and a generic method. */
  @Param({
    "Console.WriteLine(int)",
    "Math.Max(int16;uint8)",
    "String.Format(string;int;int;int;int)",
    "Tuple.Create(int;string)"
  })
  public String call;

  private Overloads overloads;
  private List<MethodSymbol> candidates;
  private List<Argument> arguments;

  @Setup
  public void lookUp() {
    TypeSystem types = TypeSystem.open(Framework.find().folder(), List.of());
    String[] words = call.split("[.(;)]", 0);
    List<Type> argumentTypes = Arrays.stream(words).skip(2).map(types::byKeyword).toList();
    overloads = new Conversions(types).overloads();
    arguments = Argument.of(argumentTypes);
    candidates =
        types.system(words[0]).members(words[1]).stream().map(MethodSymbol.class::cast).toList();
  }

  @Benchmark
  public Resolution.Match resolve() {
    return (Resolution.Match) overloads.resolve(candidates, List.of(), arguments);
  }
}
