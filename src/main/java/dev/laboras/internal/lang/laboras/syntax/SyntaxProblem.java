package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Reporter;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;
import dev.laboras.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The wording of what can be wrong with the text of LaborasLang, where the toolkit's will not do.
 */
enum SyntaxProblem implements Message {
  MISSING_SEMICOLON("expected ';' after this statement", ""),
  NO_STATEMENT("expected a statement, found '%s'", ""),
  LONE_ELSE("this 'else' has no 'if'", "an 'if' takes one statement; put braces around several"),
  RESERVED_WORD("'%s' is a reserved word, so it cannot be a name", ""),
  UNTYPED_ITEM("the variable of this loop needs a type", "write for (auto %s in ...)"),
  NO_BODY("expected '{' to start the function's body", ""),
  NO_SIGNATURE(
      "a function needs a list of parameters, each with a name", "write it as int(int n) { ... }"),
  NO_ARRAY_TYPE("items in braces can only follow an array type", "write it as int[] {1, 2}"),
  TYPE_ARGUMENTS_TWICE("this type has its type arguments already", ""),
  GENERIC_USE("'use' takes a name with no type arguments", ""),

  NEW(
      "LaborasLang has no 'new'",
      "leave it out: StringBuilder() makes an object, and int[3] an array"),
  FOREACH("LaborasLang has no 'foreach'", "write for (auto item in items)"),
  USING(
      "LaborasLang has no 'using'",
      "write 'use System;' to import; call Dispose() in a 'finally' block to clean up"),
  IMPORT("LaborasLang has no '%s'", "write 'use System;' to import a namespace"),
  SWITCH("LaborasLang has no 'switch'", "write a chain of 'if' and 'else if'"),
  DO("LaborasLang has no 'do' loop", "write while (true) { ... if (done) break; }"),
  LOCK("LaborasLang has no 'lock'", "call Monitor.Enter, and Monitor.Exit in a 'finally' block"),
  TYPE_DECLARATION(
      "LaborasLang has no '%s'",
      "each file is a class and each folder a namespace; declare variables and functions at file level"),
  MODIFIER(
      "'%s' is not a modifier in LaborasLang",
      "the modifiers are public, internal, private, const, mutable and entry"),
  METHOD("a function is declared as a variable", "write auto %s = int(int n) { ... };"),
  LAMBDA(
      "LaborasLang has no '=>'", "write a function with its types: int(int n) { return n + 1; }"),
  BY_REFERENCE(
      "'%s' is not written in LaborasLang",
      "a library's ref or out parameter takes a plain variable"),
  TYPE_TEST("LaborasLang has no '%s' operator", "compare GetType(), or cast with (T) value"),
  NULL_OPERATOR("LaborasLang has no '%s' operator", "compare with null: a != null ? a : b"),
  UNARY_PLUS("LaborasLang has no unary '+'", "leave it out"),
  SEVERAL_NAMES("a declaration has one name", "declare each variable in a statement of its own"),
  BRACKETS_AFTER_NAME("the brackets of an array go with its type", "write int[] cells = int[3];"),
  INTERPOLATION(
      "LaborasLang has no interpolated strings", "join the parts with +, or call string.Format"),
  VERBATIM("LaborasLang has no verbatim strings", "write '\\\\' for each backslash"),
  DIRECTIVE("LaborasLang has no '#' lines", "a comment starts with //"),
  NUMBER_SUFFIX(
      "'%s' is not a valid number", "the only suffixes are L for a long and f for a float"),

  EMPTY_CHAR(
      ErrorCode.CHAR_TOO_LONG,
      "a char literal needs a character",
      "write \"\" for an empty string"),
  LONG_CHAR(
      ErrorCode.CHAR_TOO_LONG,
      "a char literal holds one character",
      "write a string in double quotes"),
  WIDE_CHAR(
      ErrorCode.CHAR_TOO_LONG,
      "this character does not fit in the 16 bits of a char",
      "write a string in double quotes"),
  INTEGER_TOO_LARGE(
      ErrorCode.INTEGER_TOO_LARGE,
      "this integer is too large",
      "the largest is 18446744073709551615; a double, such as 1e20, can be larger"),
  REAL_TOO_LARGE(ErrorCode.INTEGER_TOO_LARGE, "this number is too large for a %s", "");

  private final ErrorCode code;
  private final String template;
  private final String help;

  SyntaxProblem(String template, String help) {
    this(ErrorCode.SYNTAX, template, help);
  }

  SyntaxProblem(ErrorCode code, String template, String help) {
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

  @Override
  public Diagnostic at(@Nullable Span span, Object... arguments) {
    Diagnostic diagnostic = Message.super.at(span, arguments);
    return help.isEmpty()
        ? diagnostic
        : diagnostic.withHelp(String.format(Locale.ROOT, help, arguments));
  }

  /** Reports this problem, and returns a node to stand for the text that has it. */
  Expression instead(Span span, Reporter reporter, Object... arguments) {
    reporter.report(at(span, arguments));
    return new Expression.Erroneous(span);
  }
}
