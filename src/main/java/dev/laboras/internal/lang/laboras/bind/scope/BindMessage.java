package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.source.ErrorCode;
import dev.laboras.source.Message;
import dev.laboras.source.Span;

/** The wording of everything that the binder reports. */
public enum BindMessage implements Message {
  STATEMENT_AT_FILE_LEVEL(
      ErrorCode.SYNTAX, "only 'use' and declarations can stand outside a function"),
  LOCAL_TWICE(ErrorCode.LOCAL_DECLARED_TWICE, "'%s' is already declared in this block"),

  NAME_NOT_FOUND(ErrorCode.NAME_NOT_FOUND, "cannot find '%s'"),
  TYPE_NOT_FOUND(ErrorCode.NAME_NOT_FOUND, "cannot find the type '%s'"),
  NAMESPACE_NOT_FOUND(ErrorCode.NAME_NOT_FOUND, "cannot find the namespace '%s'"),
  NOT_IN_NAMESPACE(ErrorCode.NAME_NOT_FOUND, "the namespace '%s' has no '%s'"),
  NOT_IN_FILE(ErrorCode.NAME_NOT_FOUND, "the file '%s' declares no '%s'"),
  NO_SUCH_MEMBER(ErrorCode.NAME_NOT_FOUND, "'%s' has no member '%s'"),
  STATIC_THROUGH_VALUE(ErrorCode.NAME_NOT_FOUND, "'%1$s' is static; write %2$s.%1$s"),
  INITIALIZER_CYCLE(ErrorCode.NAME_NOT_FOUND, "'%s' is needed to initialize itself: %s"),
  TYPE_CYCLE(ErrorCode.NAME_NOT_FOUND, "'%s' is used before its type is known"),

  CANNOT_CONVERT(ErrorCode.TYPE_MISMATCH, "cannot convert %s to '%s'%s"),
  LITERAL_OUT_OF_RANGE(ErrorCode.TYPE_MISMATCH, "%s does not fit in '%s', which holds %s"),
  ELEMENT_MISMATCH(
      ErrorCode.TYPE_MISMATCH, "the elements are '%s', which does not convert to '%s'"),
  ARGUMENTS_MISMATCH(ErrorCode.TYPE_MISMATCH, "'%s' cannot take %s"),
  ARGUMENT_COUNT(ErrorCode.TYPE_MISMATCH, "'%s' takes %s, not %s"),
  NOT_A_VARIABLE(
      ErrorCode.TYPE_MISMATCH, "this argument must be an assignable variable of type '%s'"),
  NOT_INFERRED(ErrorCode.TYPE_MISMATCH, "the type arguments of '%s' cannot be inferred from %s"),
  NO_OVERLOAD(ErrorCode.TYPE_MISMATCH, "no overload of '%s' takes %s"),
  UNARY_OPERATOR(ErrorCode.TYPE_MISMATCH, "'%s' cannot be applied to %s"),
  BINARY_OPERATOR(ErrorCode.TYPE_MISMATCH, "'%s' cannot be applied to %s and %s"),
  BRANCHES_DIFFER(ErrorCode.TYPE_MISMATCH, "the branches of '?:' have no common type: %s and %s"),
  RETURN_FROM_VOID(ErrorCode.TYPE_MISMATCH, "a void function cannot return a value"),
  RETURN_NOTHING(ErrorCode.TYPE_MISMATCH, "this function must return a value of type '%s'"),
  NOT_AN_EXCEPTION(ErrorCode.TYPE_MISMATCH, "cannot catch '%s', which is not an Exception"),
  VOID_BRANCH(ErrorCode.TYPE_MISMATCH, "this gives no value for '?:' to choose"),
  VOID_ITEM(ErrorCode.TYPE_MISMATCH, "this gives no value to put in the array"),

  IMPOSSIBLE_CAST(ErrorCode.IMPOSSIBLE_CAST, "cannot cast %s to '%s'"),
  NOT_CALLABLE(ErrorCode.NOT_CALLABLE, "cannot call '%s': it is %s, not a function"),
  ENTITY_NOT_CALLABLE(ErrorCode.NOT_CALLABLE, "cannot call '%s': it is a %s, not a function"),
  AUTO_WITHOUT_INITIALIZER(
      ErrorCode.INITIALIZER_MISSING, "'%s' needs an initializer, for 'auto' to take its type from"),
  CONST_WITHOUT_INITIALIZER(
      ErrorCode.INITIALIZER_MISSING, "'%s' is constant, so it needs an initializer"),
  VOID_VARIABLE(ErrorCode.VOID_VARIABLE, "a variable cannot be void"),
  VOID_ARRAY(ErrorCode.VOID_VARIABLE, "the elements of an array cannot be void"),
  AUTO_FROM_VOID(ErrorCode.VOID_VARIABLE, "this gives no value, and a variable cannot be void"),

  NOT_A_VALUE(ErrorCode.NOT_A_VALUE, "'%s' is a %s, not a value"),
  NO_TYPE_HERE(ErrorCode.NOT_A_VALUE, "%s is not a value where no type is expected"),
  EVENT_AS_VALUE(ErrorCode.NOT_A_VALUE, "'%s' is an event, which takes only '+=' and '-='"),
  WRITE_ONLY(ErrorCode.NOT_A_VALUE, "'%s' can be assigned, but not read"),

  NOT_ASSIGNABLE(ErrorCode.NOT_ASSIGNABLE, "cannot assign to '%s': %s"),
  MODIFIER_REPEATED(ErrorCode.CLASHING_MODIFIERS, "'%s' is written twice"),
  MODIFIERS_CLASH(ErrorCode.CLASHING_MODIFIERS, "'%s' cannot go with '%s'"),
  MISSING_RETURN(
      ErrorCode.MISSING_RETURN, "this function must return a value of type '%s' on every path"),
  VOID_PARAMETER(ErrorCode.VOID_PARAMETER, "a parameter cannot be void"),
  ENTRY_RESULT(ErrorCode.ENTRY_RESULT, "an entry point returns void, int or uint, not '%s'"),
  ENTRY_PARAMETERS(ErrorCode.ENTRY_PARAMETERS, "an entry point takes () or (string[]), not %s"),
  MODIFIER_ON_LOCAL(ErrorCode.MODIFIER_ON_LOCAL, "a local cannot be '%s'"),
  CONDITION_NOT_BOOL(ErrorCode.CONDITION_NOT_BOOL, "a condition must be 'bool', not %s"),

  TYPE_EXPECTED(ErrorCode.TYPE_EXPECTED, "expected a type"),
  NOT_A_TYPE(ErrorCode.TYPE_EXPECTED, "'%s' is a %s, not a type"),
  SIZE_IN_TYPE(
      ErrorCode.TYPE_EXPECTED,
      "an array type has no size; give it in the initializer, as in 'int[] a = int[3]'"),
  MISPLACED_AUTO(ErrorCode.TYPE_EXPECTED, "'auto' can stand only for the whole type of a variable"),

  PRIVATE_GLOBAL(ErrorCode.NOT_ACCESSIBLE, "'%s' is private to the file '%s'"),
  HIDDEN_MEMBER(ErrorCode.NOT_ACCESSIBLE, "'%s' of '%s' is not public"),
  HIDDEN_TYPE(ErrorCode.NOT_ACCESSIBLE, "the type '%s' is not public"),
  HIDDEN_CONSTRUCTOR(ErrorCode.NOT_ACCESSIBLE, "'%s' has no public constructor"),
  INSTANCE_NEEDED(ErrorCode.INSTANCE_NEEDED, "'%s' needs a value of type '%s' before the dot"),
  CANNOT_CREATE(ErrorCode.CANNOT_CREATE, "cannot create '%s': %s"),

  UNEVEN_ROWS(ErrorCode.UNEVEN_ROWS, "this row has %s, but the first has %s"),
  INDEX_COUNT(ErrorCode.INDEX_COUNT, "'%s' takes %s, not %s"),
  INDEX_TYPE(ErrorCode.INDEX_TYPE, "an array %s must be an integer of at most 32 bits, not %s"),
  NOT_INDEXABLE(ErrorCode.NOT_INDEXABLE, "%s cannot be indexed"),
  SIZE_MISMATCH(ErrorCode.SIZE_MISMATCH, "the size is %s, but the list has %s"),
  RANK_MISMATCH(ErrorCode.SIZE_MISMATCH, "here '%s' needs %s"),
  SIZE_NOT_LITERAL(
      ErrorCode.SIZE_NOT_LITERAL, "the size of an array with a list must be a literal"),
  MEMBER_OF_NULL(ErrorCode.MEMBER_OF_NULL, "null has no member '%s'"),
  AUTO_WITHOUT_TYPE(ErrorCode.AUTO_WITHOUT_TYPE, "'auto' cannot take a type from %s"),
  NOT_ITERABLE(ErrorCode.NOT_ITERABLE, "cannot loop over %s"),
  LONG_TOO_LARGE(ErrorCode.INTEGER_TOO_LARGE, "this number does not fit in 'long'"),

  GLOBAL_TWICE(ErrorCode.GLOBAL_DECLARED_TWICE, "'%s' is already declared in this file"),
  SAME_SIGNATURE(
      ErrorCode.SAME_SIGNATURE, "a function '%s' with these parameter types is already declared"),
  NO_ENTRY(ErrorCode.NO_ENTRY_POINT, "the program has no entry point"),
  AMBIGUOUS_TYPE(ErrorCode.AMBIGUOUS_TYPE, "'%s' names more than one type"),
  AMBIGUOUS_CALL(ErrorCode.AMBIGUOUS_CALL, "more than one overload of '%s' takes %s"),
  AMBIGUOUS_GROUP(ErrorCode.AMBIGUOUS_CALL, "more than one overload of '%s' converts to '%s'"),
  PARAMETER_TWICE(ErrorCode.PARAMETER_DECLARED_TWICE, "there is already a parameter '%s'"),
  USE_IN_BLOCK(ErrorCode.USE_IN_BLOCK, "'use' cannot stand inside a block"),

  RANK_LIMIT(ErrorCode.LIMIT_EXCEEDED, "this array has %s dimensions, but the limit is %s"),
  TYPE_LIMIT(
      ErrorCode.LIMIT_EXCEEDED, "this type is made of more than %,d types, which is the limit"),
  GLOBAL_CHAIN_LIMIT(
      ErrorCode.LIMIT_EXCEEDED,
      "more than %,d globals wait here for a later one, which is the limit"),
  OVERLOAD_LIMIT(ErrorCode.LIMIT_EXCEEDED, "'%s' has more than %,d overloads, which is the limit"),
  SECOND_ENTRY(ErrorCode.BAD_ENTRY_POINT, "the program already has an entry point"),
  ENTRY_NOT_FUNCTION(ErrorCode.BAD_ENTRY_POINT, "the entry point '%s' is '%s', not a function"),
  JUMP_OUTSIDE_LOOP(ErrorCode.MISPLACED_JUMP, "'%s' must stand inside a loop"),
  JUMP_FROM_FINALLY(ErrorCode.MISPLACED_JUMP, "'%s' cannot leave a 'finally' block"),
  RETHROW_OUTSIDE_CATCH(
      ErrorCode.MISPLACED_JUMP, "'throw' needs an exception, except inside a 'catch' block"),
  NOT_GENERIC(ErrorCode.TYPE_ARGUMENTS, "'%s' takes no type arguments"),
  TYPE_ARGUMENT_COUNT(ErrorCode.TYPE_ARGUMENTS, "'%s' takes %s"),
  VOID_TYPE_ARGUMENT(ErrorCode.TYPE_ARGUMENTS, "a type argument cannot be void"),
  CONSTRAINT(ErrorCode.TYPE_ARGUMENTS, "'%s' cannot be the %s of '%s', which must be %s"),
  UNSAFE(
      ErrorCode.UNSUPPORTED_MEMBER,
      "cannot use '%s': it involves %s, which the language cannot use safely"),
  UNSAFE_TYPE(
      ErrorCode.UNSUPPORTED_MEMBER, "cannot use '%s', whose values may live only on the stack"),
  MISSING_ASSEMBLY(
      ErrorCode.MISSING_ASSEMBLY,
      "cannot use '%s': it needs '%s' of the assembly '%s', which was not found"),
  HIDDEN_CATCH(ErrorCode.UNREACHABLE_CATCH, "this 'catch' can never run"),

  DIVISION_BY_ZERO(ErrorCode.DIVISION_BY_ZERO, "this divides by zero, and will throw"),
  FUTILE_REMOVAL(ErrorCode.FUTILE_REMOVAL, "this makes a new handler, so it removes nothing"),
  UNUSED_LOCAL(ErrorCode.UNUSED_LOCAL, "'%s' is never read"),
  UNREACHABLE(ErrorCode.UNREACHABLE_CODE, "this code can never run");

  public static final String FIRST_DECLARED = "it is first declared here";

  private static final int MAX_QUOTE = 60;

  private final ErrorCode code;
  private final String template;

  BindMessage(ErrorCode code, String template) {
    this.code = code;
    this.template = template;
  }

  @Override
  public ErrorCode code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }

  /** The user's own text, on one line and cut to a length that suits a message. */
  public static String quote(Span span) {
    String text = span.file().text();
    int end = span.start();
    while (end < span.end()
        && end - span.start() < MAX_QUOTE
        && text.charAt(end) != '\n'
        && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(span.start(), end) + (end < span.end() ? "..." : "");
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
