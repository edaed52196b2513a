package dev.laboras.internal.cli;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.laboras.source.DiagnosticException;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Explains the tables of {@link Command}s and {@link Option}s, to people and to shells. */
final class Help {
  private static final String PROGRAM = "laboras";
  private static final int WIDTH = 100;
  private static final int LETTERS_OF_A_NEAR_MISS = 2;

  private static final List<String> EXAMPLES =
      List.of(
          "laboras hello.ll                               write hello.exe",
          "laboras compile a.ll b.ll /dll /out:ab.dll     write a library of two classes",
          "laboras compile app.ll --framework DIR         compile for the .NET in DIR",
          "laboras run fetch.ll /ref:System.dll -- a b    run a program with two arguments",
          "laboras run sum.imut                           interpret Immutant",
          "laboras check --root src @sources.txt          check the files that sources.txt lists",
          "laboras check hello.ll --format json           give diagnostics to a tool",
          "laboras parse hello.ll                         show the syntax tree",
          "laboras expand macros.ll                       show what the macros do",
          "laboras disasm hello.exe                       show the IL",
          "laboras repl                                   try Immutant; Ctrl-D leaves",
          "source <(laboras completion)                   complete commands in this shell");

  private static final String NOTES =
      """
      %nOptions with a slash work in any letter case, and take their value after a colon.
      @FILE reads more arguments from a file. A lone .ani or .imut file is run.
      Exit status: 0 done, 1 errors in the input, 2 wrong arguments, 70 a fault in Laboras;
      'run' passes on the program's.""";

  private Help() {}

  /** Returns the help for one command, or for all. */
  static String usage(@Nullable Command command, boolean colored) {
    CommandSpec spec = command == null ? program() : spec(command);
    return new picocli.CommandLine(spec).getUsageMessage(colored ? Ansi.ON : Ansi.OFF);
  }

  static String completion() {
    return AutoComplete.bash(PROGRAM, new picocli.CommandLine(program()));
  }

  /** Returns the failure for {@code word}, with the option that it starts most like. */
  static DiagnosticException unknownOption(String word) {
    return Arrays.stream(Option.values())
        .flatMap(option -> option.names().stream())
        .filter(name -> name.startsWith("/") == word.startsWith("/"))
        .filter(name -> sharedLetters(name, word) >= LETTERS_OF_A_NEAR_MISS)
        .max(comparingInt(name -> sharedLetters(name, word)))
        .map(
            name ->
                CliMessage.UNKNOWN_OPTION.at(null, word).withHelp("did you mean '" + name + "'?"))
        .map(DiagnosticException::new)
        .orElseGet(() -> CliMessage.UNKNOWN_OPTION.failure(word));
  }

  private static int sharedLetters(String name, String word) {
    String typed = StringUtils.stripStart(word, "-/").toLowerCase(Locale.ROOT);
    return StringUtils.getCommonPrefix(StringUtils.stripStart(name, "-/"), typed).length();
  }

  private static CommandSpec program() {
    CommandSpec spec = spec(Command.COMPILE).name(PROGRAM);
    spec.usageMessage()
        .customSynopsis(PROGRAM + " [COMMAND] FILE... [OPTION]...")
        .description("Compiles LaborasLang and AniLang to .NET assemblies, and runs Immutant.")
        .commandListHeading("%nCommands (the default is compile):%n")
        .footer(examples(""), NOTES);
    for (Command command : Command.values()) {
      spec.addSubcommand(command.word(), spec(command));
    }
    return spec;
  }

  private static CommandSpec spec(Command command) {
    String tail = command == Command.RUN ? "[OPTION]... [-- ARGUMENT...]" : "[OPTION]...";
    String synopsis = String.join(" ", PROGRAM, command.word(), command.operands(), tail);
    CommandSpec spec = CommandSpec.create().name(command.word());
    spec.parser().separator(" ");
    spec.usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(WIDTH / 3)
        .sortOptions(false)
        .customSynopsis(StringUtils.normalizeSpace(synopsis))
        .description(command.description())
        .optionListHeading("%nOptions:%n")
        .footerHeading("%nExamples:%n")
        .footer(examples(PROGRAM + " " + command.word()));
    if (command.maxFiles() > 0) {
      spec.addPositional(PositionalParamSpec.builder().type(File[].class).hidden(true).build());
    }
    Arrays.stream(Option.values()).filter(command::accepts).forEach(o -> spec.addOption(spec(o)));
    return spec;
  }

  private static OptionSpec spec(Option option) {
    String label = option.valueLabel();
    String[] names =
        option.names().stream()
            .filter(name -> !name.equals("/?"))
            .map(name -> label != null && name.startsWith("/") ? name + ":" : name)
            .toArray(String[]::new);
    OptionSpec.Builder spec = OptionSpec.builder(names).description(option.description());
    if (label != null) {
      spec.paramLabel(label).type(option == Option.ENCODING ? String.class : File.class);
    }
    if (!option.choices().isEmpty()) {
      spec.completionCandidates(option.choices());
    }
    return spec.build();
  }

  private static String examples(String containing) {
    return EXAMPLES.stream()
        .filter(example -> example.contains(containing))
        .map(example -> "  " + example)
        .collect(joining("%n"));
  }
}
