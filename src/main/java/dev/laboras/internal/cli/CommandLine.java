package dev.laboras.internal.cli;

import dev.laboras.source.DiagnosticException;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words of a command line, sorted into a command, options and files.
 *
 * <p>picocli could not tell {@code /out:a.exe} from {@code /out/a.ll}, and takes longer to start
 * than a small program takes to compile; so it only writes the {@link Help}.
 */
final class CommandLine {
  private final List<Setting> settings = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final List<String> programArguments = new ArrayList<>();
  private @Nullable Command command;
  private @Nullable DiagnosticException firstMistake;

  private record Setting(Option option, String spelling, String value) {}

  private CommandLine() {}

  /** Reads on past mistakes, so that a later {@code --format} applies to their report. */
  static CommandLine parse(List<String> arguments) {
    CommandLine line = new CommandLine();
    Deque<String> words = new ArrayDeque<>(arguments);
    while (!words.isEmpty()) {
      try {
        line.read(words.remove(), words);
      } catch (DiagnosticException e) {
        line.firstMistake = line.firstMistake == null ? e : line.firstMistake;
      }
    }
    return line;
  }

  private void read(String word, Deque<String> rest) {
    if (word.equals("--")) {
      (command == Command.RUN ? programArguments : files).addAll(rest);
      rest.clear();
    } else if (ArgumentFile.isNamedBy(word)) {
      List<String> inserted = ArgumentFile.expand(word);
      for (int i = inserted.size() - 1; i >= 0; i--) {
        rest.push(inserted.get(i));
      }
    } else if (word.startsWith("-")) {
      readOption(word, '=', rest);
    } else if (isSwitch(word)) {
      readOption(word, ':', new ArrayDeque<>());
    } else if (command == null && files.isEmpty()) {
      readFirstOperand(word);
    } else {
      files.add(word);
    }
  }

  private void readFirstOperand(String word) {
    command = Command.named(word);
    if (word.equals("help")) {
      settings.add(new Setting(Option.HELP, word, ""));
    } else if (command == null) {
      files.add(word);
      if (!looksLikePath(word)) {
        throw CliMessage.UNKNOWN_COMMAND.failure(word);
      }
    }
  }

  /** Tells {@code /debug} and the mistaken {@code /optimize} from {@code /out/a.ll}. */
  private static boolean isSwitch(String word) {
    if (!word.startsWith("/")) {
      return false;
    }
    String name = before(':', word);
    return Option.named(name) != null || !(looksLikePath(name.substring(1)) || exists(word));
  }

  private static boolean looksLikePath(String word) {
    return word.contains(".") || word.contains("/") || word.contains("\\") || exists(word);
  }

  private static boolean exists(String path) {
    return new File(path).exists();
  }

  private void readOption(String word, char separator, Deque<String> rest) {
    String name = before(separator, word);
    Option option = Option.named(name);
    if (option == null) {
      throw Help.unknownOption(word);
    }
    boolean hasValue = name.length() < word.length();
    String value = hasValue ? word.substring(name.length() + 1) : "";
    if (option.valueLabel() != null) {
      value = hasValue || rest.isEmpty() ? value : rest.remove();
      checkValue(option, name, value);
    } else if (hasValue) {
      throw CliMessage.VALUE_NOT_TAKEN.failure(name);
    }
    settings.add(new Setting(option, name, value));
  }

  private static void checkValue(Option option, String name, String value) {
    if (value.isEmpty()) {
      String example = name + (name.startsWith("/") ? ":" : " ") + option.valueLabel();
      throw CliMessage.VALUE_MISSING.failure(name, example);
    }
    List<String> choices = option.choices();
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw CliMessage.VALUE_NOT_A_CHOICE.failure(name, String.join(" or ", choices), value);
    }
  }

  private static String before(char separator, String word) {
    int end = word.indexOf(separator);
    return end < 0 ? word : word.substring(0, end);
  }

  /** Throws the first mistake in the words, or in how they fit {@code chosen}. */
  void validate(Command chosen) {
    if (firstMistake != null) {
      throw firstMistake;
    }
    for (Setting setting : settings) {
      if (!chosen.accepts(setting.option)) {
        throw CliMessage.OPTION_NOT_FOR_COMMAND.failure(setting.spelling, chosen.word());
      }
    }
    int most = chosen.maxFiles();
    if (files.size() > most) {
      String allowed = most == 0 ? "no file" : "one file";
      throw CliMessage.TOO_MANY_FILES.failure(chosen.word(), allowed, files.get(most));
    }
    if (files.isEmpty() && most > 0) {
      throw CliMessage.NO_FILE.failure(chosen == Command.DISASM ? "assembly" : "source file");
    }
  }

  /** Returns the command, if one was named. */
  @Nullable Command command() {
    return command;
  }

  List<String> files() {
    return files;
  }

  /** Returns what follows {@code --} after {@code run}. */
  List<String> programArguments() {
    return programArguments;
  }

  boolean hasOptions() {
    return !settings.isEmpty();
  }

  boolean has(Option option) {
    return !values(option).isEmpty();
  }

  /** Returns the value that {@code option} was given last, or {@code otherwise}. */
  String value(Option option, String otherwise) {
    List<String> values = values(option);
    return values.isEmpty() ? otherwise : values.get(values.size() - 1);
  }

  /** Returns a value for each time that {@code option} was given. */
  List<String> values(Option option) {
    List<String> values = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.option == option) {
        values.add(setting.value);
      }
    }
    return values;
  }
}
