package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The surroundings of a command. Text goes in and out as UTF-8, whatever the locale.
 *
 * @param interactive tells whether a standard stream, by its number, is a terminal
 */
record Terminal(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    IntPredicate interactive) {
  static final int IN = 0;
  static final int OUT = 1;
  static final int ERR = 2;

  /** Returns this process's own. Unlike {@code System.out}, its streams tell when they fail. */
  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        Terminal::isDevice);
  }

  @SuppressWarnings("SystemConsoleNull") // Where /proc is missing, Java 17 has no better test.
  private static boolean isDevice(int stream) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  /** Returns a variable of the environment, which is empty when it is not set. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  boolean isInteractive(int stream) {
    return interactive.test(stream);
  }

  boolean showsColor(int stream) {
    return variable("NO_COLOR").isEmpty()
        && !variable("TERM").equals("dumb")
        && isInteractive(stream);
  }

  Reader reader() {
    return new BufferedReader(new InputStreamReader(in, UTF_8));
  }

  /** Returns standard output, to be flushed. A person sees each line at once. */
  Writer writer() {
    Writer writer = new OutputStreamWriter(out, UTF_8);
    return isInteractive(OUT) ? new LineWriter(writer) : new BufferedWriter(writer);
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  void printError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException ignored) {
      // There is nowhere left to say so; the exit status still tells.
    }
  }
}
