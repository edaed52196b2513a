package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A compiled library, as C# and other compiled programs see it. */
class LibraryTest {
  private static final String LIBRARY =
      """
      use System;
      public const int Sides = 4;
      public const char Mark = 'x';
      public const uint8 Most = 255;
      public const string Name = "lib";
      public const DayOfWeek Day = DayOfWeek.Friday;
      public int Calls = 10;
      public mutable int(int) Hook;
      public auto Apply = int(int(int) step, int start) { Calls++; return step(start); };
      public auto IsMissing = bool(void() action) { return action == null; };
      public auto Adder = int(int)(int amount) { return int(int n) { return n + amount; }; };
      """;

  @TempDir Path folder;

  @Test
  void servesCSharp() {
    Path library = new Build(Platform.mono(), "Lib").source("Lib", LIBRARY).library().save(folder);
    String program =
        """
        using System;
        using Laboras.Functors;
        class Square : Function_Int32_Int32 { public override int Invoke(int n) { return n * n; } }
        class Program {
          const int Sides = Lib.Sides;
          static void Main() {
            Func<int, int> negate = n => -n;
            Action none = null;
            Console.WriteLine(Lib.Apply(x => x + 1, 4));
            Console.WriteLine(Lib.Apply(start: 4, step: negate));
            Console.WriteLine(Lib.Apply(new Square(), 4));
            Console.WriteLine(Lib.Adder(2).Invoke(3) + " " + Lib.Adder(2).AsDelegate()(4));
            Console.WriteLine(Lib.IsMissing(none) + " " + Lib.IsMissing(null) + " " + Lib.IsMissing(() => {}));
            Lib.Hook = negate;
            Console.WriteLine(Lib.Hook.Invoke(7));
            Console.WriteLine(Sides + " " + Lib.Mark + Lib.Most + Lib.Name + Lib.Day + Lib.Calls);
          }
        }
        """;
    Path assembly = Mono.csharp(folder.resolve("Program.exe"), program, "-r:" + library);
    assertEquals(
        "5\n-4\n16\n5 6\nTrue True False\n-7\n4 x255libFriday13\n",
        Command.of("mono", assembly).output());
  }

  @ParameterizedTest
  @MethodSource("dev.laboras.testing.Platform#all")
  void sharesFunctionTypesWithProgramsAndOtherLibraries(Platform platform) {
    Path library = new Build(platform, "Lib").source("Lib", LIBRARY).library().save(folder);
    String twice =
        "public auto Twice = int(int)(int(int) f) { return int(int n) { return f(f(n)); }; };";
    Path unrelated = new Build(platform, "Apart").source("Apart", twice).library().save(folder);
    Path dependent =
        new Build(platform, "Upon").source("Upon", twice).library().reference(library).save(folder);
    String program =
        """
        use System;
        auto Down = int(int n) { return n == 0 ? Lib.Sides : Lib.Apply(Down, n - 1); };
        entry auto Main = void()
        {
            int three = 3;
            Console.WriteLine(Lib.Apply(int(int n) { return n * three; }, 4));
            Console.WriteLine(Lib.Apply(Apart.Twice(Upon.Twice(Lib.Adder(1))), 0));
            Console.WriteLine(Down(1000000));
        };
        """;
    Build build = new Build(platform, "App").source("App", program);
    assertEquals(
        "12\n4\n4\n",
        build
            .reference(library)
            .reference(unrelated)
            .reference(dependent)
            .program(folder)
            .output());
  }
}
