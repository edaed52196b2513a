package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random nests of branches, loops and protected regions, written in what C# and LaborasLang have in
 * common, must take the same steps in both. The property {@code laboras.functions} asks for more.
 */
class ControlFlowTest {
  private static final int FUNCTIONS = Integer.getInteger("laboras.functions", 150);

  /** Each step changes the state, which the conditions read; the fuel ends every loop. */
  private static final List<String> PRELUDE =
      List.of(
          "int Step(int n) { state = (state * 31 + n) & 1048575; return state >> 7; }",
          "bool Coin() { return Step(1) % 2 == 0; }",
          "void Burn() { if (--fuel < 0) throw NEW OverflowException(); }");

  private final Random random = new Random(Long.getLong("laboras.seed", 1));
  private int names;

  /** What a statement may do where it stands. */
  private record Place(int depth, boolean inLoop, boolean inCatch, boolean mayReturn) {
    Place deeper() {
      return new Place(depth + 1, inLoop, inCatch, mayReturn);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.laboras.testing.Platform#all")
  void takesTheSameStepsAsCSharp(Platform platform, @TempDir Path folder) {
    List<String> functions = new ArrayList<>(PRELUDE);
    StringBuilder main = new StringBuilder("void Main() {\n");
    for (int i = 0; i < FUNCTIONS; i++) {
      Place top = new Place(0, false, false, true);
      String self = "F" + i + "(n - 1)";
      String body = (statement(top) + statement(top)).replace("SELF", self);
      functions.add("int F%d(int n) { %s return n; }".formatted(i, body));
      main.append("fuel = 30; state = %d; ".formatted(i));
      main.append("try { Step(F%d(3)); } catch (Exception) { Step(9); }".formatted(i));
      main.append(" Console.WriteLine(state);\n");
    }
    functions.add(main + "}");

    String csharp = "static " + String.join("\nstatic ", functions).replace("NEW", "new");
    // Mono's compiler loses the effects of a constant condition, so it gets variables.
    csharp =
        "using System; class P { static int state, fuel; static bool YES = true, NO;\n"
            + csharp
            + "}";
    Path twin = Mono.csharp(folder.resolve("Twin.exe"), csharp, "-w:0");
    String expected = platform.program(twin, List.of()).output();

    String text =
        functions.stream()
            .map(function -> function.replaceFirst("(\\w+) (\\w+)", "auto $2 = $1") + ";\n")
            .collect(Collectors.joining("", "use System; int state; int fuel;\n", ""))
            .replace("NEW", "")
            .replace("YES", "true")
            .replace("NO", "2 < 1")
            .replace("auto Main", "entry auto Main");
    Build build = new Build(platform, "App").source("App", text);
    List<String> tested = functions.subList(PRELUDE.size(), PRELUDE.size() + FUNCTIONS);
    assertSameStates(tested, expected, build.program(folder).output());
    assertSameStates(tested, expected, build.debug().program(folder).output());
  }

  private static void assertSameStates(List<String> functions, String expected, String actual) {
    List<String> theirs = expected.lines().toList();
    List<String> ours = actual.lines().toList();
    assertEquals(
        List.of(),
        IntStream.range(0, functions.size())
            .filter(i -> !theirs.get(i).equals(ours.get(i)))
            .mapToObj(functions::get)
            .sorted(Comparator.comparing(String::length))
            .limit(3)
            .toList());
  }

  private String block(Place place) {
    StringBuilder block = new StringBuilder("{ ");
    for (int count = random.nextInt(3); count > 0; count--) {
      block.append(statement(place.deeper())).append(' ');
    }
    return block + "}";
  }

  private String statement(Place place) {
    Place loop = new Place(place.depth, true, place.inCatch, place.mayReturn);
    String local = "v" + names++;
    return switch (place.depth > 3 ? 0 : random.nextInt(place.depth == 0 ? 2 : 0, 10)) {
      case 0, 1 -> simple(place);
      case 2 -> "if (" + condition(2) + ") " + block(place);
      case 3 -> "if (" + condition(2) + ") " + block(place) + " else " + block(place);
      case 4 -> "while (" + condition(2) + ") { Burn(); " + block(loop) + " }";
      case 5 -> "for (int %s = 0; ; Burn()) { n += %s++; %s }".formatted(local, local, block(loop));
      case 6 -> "try " + block(place) + handler(place);
      case 7 -> "try " + block(place) + cleanup(place);
      case 8 -> "try " + block(place) + handler(place) + cleanup(place);
      default -> simple(place);
    };
  }

  private String handler(Place place) {
    return " catch (ArgumentException) "
        + block(new Place(place.depth, place.inLoop, true, place.mayReturn));
  }

  private String cleanup(Place place) {
    return " finally " + block(new Place(place.depth, false, false, false));
  }

  private String simple(Place place) {
    List<String> choices = new ArrayList<>();
    choices.add("n += Step(" + random.nextInt(100) + ") % 3;");
    choices.add("Step(" + condition(2) + " ? n : 2);");
    choices.add("throw NEW ArgumentException();");
    if (place.inLoop) {
      choices.addAll(List.of("break;", "continue;"));
    }
    if (place.inCatch) {
      choices.add("throw;");
    }
    if (place.mayReturn) {
      choices.addAll(List.of("return Step(n);", "{ Burn(); return Coin() ? SELF : n; }"));
    }
    return choices.get(random.nextInt(choices.size()));
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 9)) {
      case 0 -> random.nextBoolean() ? "YES" : "NO";
      case 1 -> "n > 2";
      case 2, 3, 4 -> "Coin()";
      case 5 -> "!(" + condition(depth - 1) + ")";
      case 6 -> "(" + condition(depth - 1) + " && " + condition(depth - 1) + ")";
      case 7 -> "(" + condition(depth - 1) + " || " + condition(depth - 1) + ")";
      default -> "(" + condition(depth - 1) + " ? " + condition(0) + " : " + condition(0) + ")";
    };
  }
}
