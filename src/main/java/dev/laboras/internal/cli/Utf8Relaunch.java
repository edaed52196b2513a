package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a command in a second JVM that has a UTF-8 locale. In the C locale, Java on Linux garbles
 * every name with an accent before {@code main} starts. The launcher prevents that; this is for
 * {@code java -jar}.
 */
public final class Utf8Relaunch {
  private static final char GARBLED = '\uFFFD';

  private Utf8Relaunch() {}

  /** The second JVM starts here, with arguments that were encoded to get through the first. */
  public static void main(String[] encoded) {
    List<String> words = Arrays.stream(encoded).map(w -> URLDecoder.decode(w, UTF_8)).toList();
    System.exit(new Cli(Terminal.ofProcess()).run(words));
  }

  static boolean isNeeded(List<String> arguments) {
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))) {
      return false;
    }
    boolean needed = System.getProperty("user.dir", "").indexOf(GARBLED) >= 0;
    for (String argument : arguments) {
      needed |= argument.indexOf(GARBLED) >= 0 || ArgumentFile.isNamedBy(argument);
    }
    return needed;
  }

  /** Returns the exit status of this process's own arguments, of which there are {@code count}. */
  static int run(int count, Terminal terminal) throws IOException, InterruptedException {
    String raw = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
    List<String> words = List.of(raw.substring(0, raw.length() - 1).split("\0", -1));
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("java.home") + "/bin/java");
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(Utf8Relaunch.class.getName());
    for (String word : words.subList(Math.max(0, words.size() - count), words.size())) {
      command.add(URLEncoder.encode(word, UTF_8));
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process second = Interrupts.startSharing(builder, terminal);
    Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
    return second.waitFor();
  }
}
