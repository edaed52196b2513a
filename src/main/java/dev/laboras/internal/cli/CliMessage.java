package dev.laboras.internal.cli;

import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** What can be wrong with a command line, or with the machine that carries it out. */
enum CliMessage implements Message {
  NO_FILE(ErrorCode.NO_SOURCE, "no %s was given", "'laboras --help' shows the commands"),
  UNKNOWN_COMMAND(
      ErrorCode.UNKNOWN_SWITCH,
      "'%s' is neither a command nor a file",
      "'laboras --help' shows the commands"),
  UNKNOWN_OPTION(
      ErrorCode.UNKNOWN_SWITCH, "unknown option '%s'", "'laboras --help' shows the options"),
  OPTION_NOT_FOR_COMMAND(ErrorCode.UNKNOWN_SWITCH, "'%s' does not apply to 'laboras %s'", ""),
  VALUE_MISSING(ErrorCode.UNKNOWN_SWITCH, "'%s' needs a value, as in %s", ""),
  VALUE_NOT_TAKEN(ErrorCode.UNKNOWN_SWITCH, "'%s' takes no value", ""),
  VALUE_NOT_A_CHOICE(ErrorCode.UNKNOWN_SWITCH, "'%s' takes %s, not '%s'", ""),
  UNKNOWN_ENCODING(
      ErrorCode.UNKNOWN_SWITCH,
      "unknown encoding '%s'",
      "encodings have names such as UTF-8, UTF-16LE, windows-1252 and ISO-8859-13"),
  TOO_MANY_FILES(ErrorCode.UNKNOWN_SWITCH, "'laboras %s' takes %s, so '%s' is one too many", ""),
  NOT_A_PATH(ErrorCode.UNKNOWN_SWITCH, "'%s' cannot be the name of a file", ""),
  PATH_OUTSIDE_LOCALE(
      ErrorCode.UNREADABLE_SOURCE,
      "Java cannot spell the name '%s' in the current locale",
      "set LC_ALL=C.UTF-8, or start the compiler with the 'laboras' launcher, which does"),
  ARGUMENT_FILE_NOT_FOUND(ErrorCode.UNKNOWN_SWITCH, "argument file '%s' was not found", ""),
  ARGUMENT_FILE_CYCLE(ErrorCode.UNKNOWN_SWITCH, "argument file '%s' includes itself", ""),
  OPEN_QUOTE(ErrorCode.UNKNOWN_SWITCH, "this quote is not closed on its line", ""),
  TWO_KINDS(
      ErrorCode.TWO_OUTPUT_KINDS,
      "the kind of output is given twice",
      "keep one of /console, /windows and /dll"),
  OUTPUT_NEEDED(
      ErrorCode.OUTPUT_NEEDED,
      "several sources need a name for their assembly",
      "name it with /out:FILE or -o FILE"),
  TWO_OUTPUTS(ErrorCode.TWO_OUTPUTS, "the output is given twice: '%s' and '%s'", ""),
  PROGRAM_EXTENSION(
      ErrorCode.WRONG_EXTENSION,
      "a program's name must end in .exe, and '%s' does not",
      "/dll makes a library"),
  LIBRARY_EXTENSION(
      ErrorCode.WRONG_EXTENSION, "a library's name must end in .dll, and '%s' does not", ""),
  OUTPUT_IS_INPUT(ErrorCode.OUTPUT_IS_INPUT, "writing '%s' would overwrite the input '%s'", ""),
  ASSEMBLY_NOT_FOUND(ErrorCode.REFERENCE_NOT_FOUND, "assembly '%s' was not found", ""),
  ASSEMBLY_IS_FOLDER(ErrorCode.SOURCE_IS_FOLDER, "'%s' is a folder, not an assembly", ""),
  UNREADABLE_ASSEMBLY(ErrorCode.UNREADABLE_SOURCE, "cannot read '%s': %s", ""),
  NO_MONO(
      ErrorCode.RUNTIME_NOT_FOUND,
      "the program needs the Mono runtime, and 'mono' is not on the PATH",
      "install it with 'apt-get install mono-devel' or 'brew install mono'"),
  NO_DOTNET(
      ErrorCode.RUNTIME_NOT_FOUND,
      "the program needs the .NET %s runtime, and 'dotnet' is not on the PATH",
      "install .NET, or set DOTNET_ROOT to its folder"),
  RUNTIME_FAILED(ErrorCode.RUNTIME_NOT_FOUND, "cannot start the runtime '%s': %s", ""),
  NO_TEMPORARY_FOLDER(
      ErrorCode.OUTPUT_NOT_WRITTEN,
      "cannot write the program's temporary files in '%s': %s",
      "TMPDIR names the place for temporary files"),
  STANDARD_OUTPUT(ErrorCode.OUTPUT_NOT_WRITTEN, "cannot write to standard output: %s", ""),
  OUT_OF_MEMORY(
      ErrorCode.LIMIT_EXCEEDED,
      "out of memory",
      "give Java more, as in LABORAS_JAVA_OPTIONS=-Xmx8g");

  private final ErrorCode code;
  private final String template;
  private final String help;

  CliMessage(ErrorCode code, String template, String help) {
    this.code = code;
    this.template = template;
    this.help = help;
  }

  @Override
  public DiagnosticCode code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }

  /** Returns the exception that ends the command with this message. */
  DiagnosticException failure(Object... arguments) {
    return new DiagnosticException(
        help.isEmpty() ? at(null, arguments) : at(null, arguments).withHelp(help));
  }
}
