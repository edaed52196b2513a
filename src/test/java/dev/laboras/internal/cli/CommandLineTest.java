package dev.laboras.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class CommandLineTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"/out:C:\\a.exe", "/OuT:C:\\a.exe", "-o C:\\a.exe", "--out=C:\\a.exe"})
  void optionHasManySpellings(String words) {
    assertEquals(List.of("C:\\a.exe"), parse(words).values(Option.OUT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/out/a.ll", "/debug/a.ll", "/root/a:b.ll", "/dll.ll", "a/out:b.ll"})
  void pathIsNoSwitch(String path) {
    assertEquals(List.of(path), parse(path).files());
  }

  @Test
  void wordsAfterTwoDashesAreTheProgramsOrElseFiles() {
    assertEquals(
        List.of("--help", "@x", "/out:y", "--"),
        parse("run a.ll -- --help @x /out:y --").programArguments());
    assertEquals(List.of("-a.ll", "@b.ll"), parse("check -- -a.ll @b.ll").files());
  }

  @ParameterizedTest
  @CsvSource({"a.ani, RUN", "a.IMUT, RUN", "a.imt, RUN", "a.ll, COMPILE", "a.ani -g, COMPILE"})
  void loneScriptIsRun(String words, Command expected) {
    assertEquals(expected, new Request(parse(words)).command());
  }

  @Test
  void argumentFileHasQuotesCommentsAndOtherFiles() throws IOException {
    CliFixture cli = new CliFixture(folder);
    cli.write("inner", "/ref:A.dll");
    Path outer =
        cli.write("outer", "\uFEFF# note\r\n\"my dir\\a#.ll\"\t/out:\"b c.exe\" # d.ll\n@~/inner");

    CommandLine line = parse("first.ll @" + outer + " last.ll");

    assertEquals(List.of("first.ll", "my dir\\a#.ll", "last.ll"), line.files());
    assertEquals(List.of("b c.exe"), line.values(Option.OUT));
    assertEquals(List.of("A.dll"), line.values(Option.REF));
  }

  @Test
  void wrongArgumentFileIsNamed() throws IOException {
    CliFixture cli = new CliFixture(folder);
    cli.write("loop", "@~/loop");
    cli.write("quote", "a.ll\n/out:\"b\n\"");

    assertEquals(
        "2 laboras: error LL1002: argument file '~/loop' includes itself", cli.verdict("@~/loop"));
    assertEquals(
        "2 ~/quote(2,6): error LL1002: this quote is not closed on its line",
        cli.verdict("@~/quote"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                         | LL1001: no source file was given
          disasm                     | LL1001: no assembly was given
          a.ll /optimize             | LL1002: unknown option '/optimize'
          biuld a.ll                 | LL1002: 'biuld' is neither a command nor a file
          a.ll /out                  | LL1002: '/out' needs a value, as in /out:FILE
          a.ll -o                    | LL1002: '-o' needs a value, as in -o FILE
          a.ll /dll:yes              | LL1002: '/dll' takes no value
          a.ll --format xml          | LL1002: '--format' takes text or json, not 'xml'
          a.ll --encoding klingon    | LL1002: unknown encoding 'klingon'
          run a.ll /dll              | LL1002: '/dll' does not apply to 'laboras run'
          parse a.ll b.ll            | LL1002: 'laboras parse' takes one file, so 'b.ll' is one too many
          @nowhere                   | LL1002: argument file 'nowhere' was not found
          a.ll /dll /windows         | LL1003: the kind of output is given twice
          a.ll b.ll                  | LL1004: several sources need a name for their assembly
          a.ll /out:a.exe -o b.exe   | LL1005: the output is given twice: 'a.exe' and 'b.exe'
          a.ll /out:a.dll            | LL1006: a program's name must end in .exe, and 'a.dll' does not
          a.ll /dll /out:a.exe       | LL1006: a library's name must end in .dll, and 'a.exe' does not
          ~/a.ll /root:src           | LL1008: '~/a.ll' is not under any root folder
          ~/a.ll ~/a.ll /out:a.exe   | LL1009: '~/a.ll' is given twice
          nowhere.ll                 | LL1010: source file 'nowhere.ll' was not found
          ~/a.ll /ref:Nowhere.dll    | LL1011: library 'Nowhere.dll' was not found
          disasm nowhere.dll         | LL1011: assembly 'nowhere.dll' was not found
          ~                          | LL1101: '~' is a folder, not a source file
          a.ll /out:./a.ll           | LL1107: writing './a.ll' would overwrite the input 'a.ll'
          compile a.imut             | LL1109: 'a.imut' is Immutant, which is run and never compiled
          a.ll b.ani /out:c.exe      | LL1109: 'b.ani' is a whole program, and cannot be compiled together with other files
          expand a.ani               | LL1109: 'a.ani' is not LaborasLang, so it has no macros to expand
          """)
  void wrongArgumentsEndWithStatusTwo(String words, String error) throws IOException {
    CliFixture cli = new CliFixture(folder);
    cli.write("a.ll", CliFixture.HELLO);
    assertEquals("2 laboras: error " + error, cli.verdict(words));
  }

  @ParameterizedTest
  @CsvSource({"--debgu, --debug", "-out:a.exe, --out", "/reference:a.dll, /ref"})
  void nearMissGetsASuggestion(String typed, String meant) {
    String err = new CliFixture(folder).run("a.ll " + typed).err();
    assertTrue(err.endsWith("help: did you mean '" + meant + "'?\n"), err);
  }

  private static CommandLine parse(String words) {
    return CommandLine.parse(List.of(words.split(" ")));
  }
}
