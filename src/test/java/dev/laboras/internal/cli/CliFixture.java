package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.testing.Command.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs command lines in this JVM. In their words and in what they print, ~ is a test's folder. */
final class CliFixture {
  static final String HELLO = "entry auto Main = void() { System.Console.Write(\"hi\"); };";

  final Map<String, String> environment = new HashMap<>();
  boolean interactive;
  String input = "";

  private final Path folder;

  CliFixture(Path folder) {
    this.folder = folder;
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace("~", folder.toString()));
  }

  Outcome run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = run(line, out);
    return new Outcome(outcome.status(), shortened(out), outcome.err());
  }

  Outcome run(String line, OutputStream out) {
    List<String> words =
        Arrays.stream(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.replace("~", folder.toString()))
            .toList();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = new Cli(new Terminal(in, out, err, environment, stream -> interactive)).run(words);
    return new Outcome(status, "", shortened(err));
  }

  /** Returns the exit status and the first line of standard error. */
  String verdict(String line) {
    Outcome outcome = run(line);
    return outcome.status() + " " + outcome.err().lines().findFirst().orElse("");
  }

  private String shortened(ByteArrayOutputStream text) {
    return text.toString(UTF_8).replace(folder.toString(), "~");
  }
}
