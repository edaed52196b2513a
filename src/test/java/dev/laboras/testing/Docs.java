package dev.laboras.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code in the manual's pages. */
public final class Docs {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
  private static final Pattern ENTRY = Pattern.compile("(?m)^[^/\n]*\\bentry\\b");
  private static final Set<String> PROGRAMS = Set.of("ll", "ll statements", "ani", "imut");

  private Docs() {}

  /** Returns the README and every page under {@code docs/}. */
  public static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(top, docs).filter(p -> p.toString().endsWith(".md")).sorted().toList();
    }
  }

  /** Returns the fenced blocks of a page. */
  public static List<Block> blocks(Path page) {
    try {
      String text = Files.readString(page);
      return FENCED
          .matcher(text)
          .results()
          .map(
              block -> {
                long line = text.substring(0, block.start()).lines().count() + 1;
                return new Block(page + ":" + line, block.group(1), block.group(2));
              })
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the blocks whose fence says exactly {@code label}. */
  public static List<Block> blocks(Path page, String label) {
    return blocks(page).stream().filter(block -> block.label.equals(label)).toList();
  }

  /** Returns the blocks labelled {@code ll}, {@code ll statements}, {@code ani} or {@code imut}. */
  public static List<TestProgram> programs(Path page) {
    return blocks(page).stream()
        .filter(block -> PROGRAMS.contains(block.label))
        .map(Block::program)
        .toList();
  }

  /**
   * A fenced block.
   *
   * @param place its page and line
   * @param label what follows the opening fence
   * @param code what stands between the fences
   */
  public record Block(String place, String label, String code) {
    /** Statements become the body of an entry function, and code with no entry a library. */
    private TestProgram program() {
      String text = code;
      if (label.equals("ll statements")) {
        text = "use System; entry auto Main = void() { " + code + "};\n";
      }
      boolean isLibrary = label.equals("ll") && !ENTRY.matcher(code).find();
      String extension = label.startsWith("ll") ? "ll" : label;
      String ending = isLibrary ? "// flags: /dll\n" : "// exit: 0\n";
      return TestProgram.of(place, "main." + extension, text + ending);
    }
  }
}
