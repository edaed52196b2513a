package dev.laboras.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A harness that cannot fail proves nothing. */
final class TestProgramTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return 0;                                        | expects nothing
          return 0; // out: 1                              | but was: <>
          return 1; // exit: 2                             | exit status
          return 0; // err: oops                           | no 'oops'
          return 0; // error: LL0003                       | do not match
          return a; // exit: 0                             | do not match
          return a; // error@1: LL0003                     | do not match
          return a; // error: LL0003 some other words      | do not match
          return a; // error: LL0003 // help: not this one | do not match
          """)
  void wrongExpectationFails(String body, String complaint) {
    TestProgram program = TestProgram.of("a.ll", "entry auto Main = int() {\n" + body + "\n};");
    String message = assertThrows(AssertionError.class, () -> program.check(folder)).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  @Test
  void rightExpectationsPass() throws IOException {
    TestProgram.of(
            "a.ll",
            """
            entry auto Main = int(string[] args) { // args: one two
              System.Console.WriteLine(System.Console.ReadLine() + args[1]); // in: a // out: atwo
              System.Console.Error.WriteLine("the end"); // err: end
              return 3; // exit: 3
            };
            """)
        .check(folder);
    TestProgram.of("a.ll", "int a = b;\n// error@9: LL0003\n// flags: /dll").check(folder);
  }
}
