package dev.laboras.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** An outside program for a test to run. A missing program fails the test. */
public final class Command {
  private static final int TIMEOUT_MINUTES = 5;

  private final ProcessBuilder builder;
  private String input = "";

  private Command(ProcessBuilder builder) {
    this.builder = builder;
  }

  public static Command of(Object... words) {
    return new Command(new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()));
  }

  /** Returns a program of the JDK that runs the tests, such as {@code java}. */
  public static Path jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  public Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  public Command env(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  public Command input(String text) {
    input = text;
    return this;
  }

  /** Runs the program, which must succeed, and returns its standard output. */
  public String output() {
    Outcome outcome = run();
    assertEquals(0, outcome.status(), () -> builder.command() + "\n" + outcome.out + outcome.err);
    return outcome.out();
  }

  public Outcome run() {
    try {
      Path streams = Files.createTempDirectory("command");
      Path in = Files.writeString(streams.resolve("in"), input);
      Path out = streams.resolve("out");
      Path err = streams.resolve("err");
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      try {
        return new Outcome(await(builder.start()), read(out), read(err));
      } finally {
        for (Path path : new Path[] {in, out, err, streams}) {
          Files.deleteIfExists(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int await(Process process) {
    try {
      assertTrue(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES), builder.command() + " hangs");
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  public record Outcome(int status, String out, String err) {}
}
