package dev.laboras.macro.internal;

import static dev.laboras.source.ErrorCode.BAD_EXPANSION;
import static dev.laboras.source.ErrorCode.BAD_MACRO;
import static dev.laboras.source.ErrorCode.EXPANSION_LIMIT;

import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;

/** Every error of the macro engine. */
public enum MacroMessage implements Message {
  SYNTAX(BAD_MACRO, "%s"),
  NO_TOKEN(BAD_MACRO, "'%s' is not a token of this language"),
  SEVERAL_TOKENS(BAD_MACRO, "'%s' is %s tokens, not one"),
  UNKNOWN_CLASS(BAD_MACRO, "'%s' is not a keyword, a class of tokens or a production"),
  NOT_OF_CLASS(BAD_MACRO, "'%s' is not a token of the class {%s}"),
  VALUE_OF_PRODUCTION(BAD_MACRO, "the pseudo-token {%s} cannot have a value"),
  BAD_ITEM_NUMBER(BAD_MACRO, "'%s' is not the number of an item; they count from 1"),
  NUMBER_IN_PATTERN(BAD_MACRO, "only a result can refer to a matched item by its number"),
  NOT_A_PRODUCTION(BAD_MACRO, "%s is not a production"),
  NUMBER_TOO_LARGE(BAD_MACRO, "%s does not fit the 64 bits of an int in a macro"),
  TOO_COMPLEX(BAD_MACRO, "this pattern is too complex: it needs %s"),
  MATCHES_NOTHING(BAD_MACRO, "this pattern can match no tokens at all, so it would apply anywhere"),
  STARTS_WITH_ITSELF(BAD_MACRO, "a pattern for %s cannot start with %s"),
  WRONG_PRODUCTION(BAD_MACRO, "%s cannot stand where %s is needed"),
  BAD_RESULT(BAD_MACRO, "the result is not %s: %s"),
  NEVER_MATCHED(BAD_MACRO, "the pattern has no %s for this to stand for"),
  TOO_FEW_MATCHED(BAD_MACRO, "this stands for %s number %s, but the pattern matches only %s"),
  ITEM_IN_FUNCTION(BAD_MACRO, "%s stands for a matched item, and a function has none"),
  CANNOT_MAKE(BAD_MACRO, "only an {int} can be made from a number, not %s"),
  UNKNOWN_NAME(BAD_MACRO, "there is no macro function or variable named '%s'"),
  NO_SIGNATURE(BAD_MACRO, "the function '%s' has no signature in this scope"),
  DECLARED_TWICE(BAD_MACRO, "the function '%s' already has a %s"),
  PARAMETER_TWICE(BAD_MACRO, "the parameter '%s' is declared twice"),
  TOO_MANY_PARAMETERS(BAD_MACRO, "'%s' has more parameters than its type, %s, takes"),
  NOT_A_FUNCTION(BAD_MACRO, "one argument too many: what comes before it is %s, not a function"),
  WRONG_TYPE(BAD_MACRO, "%s must be %s, but this is %s"),
  NOT_INCLUDED(BAD_MACRO, "%s must match %s, but this can be %s"),

  BAD_EXPANSION_RESULT(BAD_EXPANSION, "the expansion is not %s: %s"),
  ITEM_MISSING(BAD_EXPANSION, "the result needs %s number %s, but this use has %s"),
  EMPTY_SEQUENCE(BAD_EXPANSION, "the macro takes the %s of an empty sequence"),
  NO_VALUE(BAD_EXPANSION, "the macro takes the value of %s, which is not one {int}"),
  DIVISION_BY_ZERO(BAD_EXPANSION, "the macro divides by zero"),
  OVERFLOW(BAD_EXPANSION, "a number in the macro does not fit 64 bits"),
  NO_BODY(BAD_EXPANSION, "the macro calls '%s', which has a signature but no definition yet"),

  PAST_LIMIT(EXPANSION_LIMIT, "%s");

  private final ErrorCode code;
  private final String template;

  MacroMessage(ErrorCode code, String template) {
    this.code = code;
    this.template = template;
  }

  @Override
  public DiagnosticCode code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }
}
