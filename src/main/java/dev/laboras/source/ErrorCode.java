package dev.laboras.source;

/** Every {@code LL} code. Numbers below 100 and from 1001 to 1011 are the original compiler's. */
public enum ErrorCode implements DiagnosticCode {
  /** Syntax error. */
  SYNTAX("LL0001"),
  /** Local declared twice. */
  LOCAL_DECLARED_TWICE("LL0002"),
  /** Name not found. */
  NAME_NOT_FOUND("LL0003"),
  /** Type mismatch, or no overload fits. */
  TYPE_MISMATCH("LL0004"),
  /** Impossible cast. */
  IMPOSSIBLE_CAST("LL0005"),
  /** Not callable. */
  NOT_CALLABLE("LL0006"),
  /** Initializer missing. */
  INITIALIZER_MISSING("LL0007"),
  /** Void variable. */
  VOID_VARIABLE("LL0008"),
  /** Not a value. */
  NOT_A_VALUE("LL0009"),
  /** Not assignable. */
  NOT_ASSIGNABLE("LL0010"),
  /** Repeated or clashing modifiers. */
  CLASHING_MODIFIERS("LL0011"),
  /** Missing return. */
  MISSING_RETURN("LL0012"),
  /** Void parameter. */
  VOID_PARAMETER("LL0013"),
  /** Wrong result type of the entry point. */
  ENTRY_RESULT("LL0015"),
  /** Wrong parameters of the entry point. */
  ENTRY_PARAMETERS("LL0016"),
  /** Modifier not allowed on a local. */
  MODIFIER_ON_LOCAL("LL0018"),
  /** Condition is not bool. */
  CONDITION_NOT_BOOL("LL0019"),
  /** Type expected. */
  TYPE_EXPECTED("LL0020"),
  /** Member not accessible. */
  NOT_ACCESSIBLE("LL0022"),
  /** Instance needed. */
  INSTANCE_NEEDED("LL0023"),
  /** Cannot create that type. */
  CANNOT_CREATE("LL0026"),
  /** Rows of unequal length. */
  UNEVEN_ROWS("LL0027"),
  /** Wrong number of indices. */
  INDEX_COUNT("LL0028"),
  /** Wrong index type. */
  INDEX_TYPE("LL0029"),
  /** Cannot be indexed. */
  NOT_INDEXABLE("LL0030"),
  /** Size or rank differs from the initializer. */
  SIZE_MISMATCH("LL0032"),
  /** Size with an initializer is not a literal. */
  SIZE_NOT_LITERAL("LL0033"),
  /** Char literal is not one character. */
  CHAR_TOO_LONG("LL0034"),
  /** Member of null. */
  MEMBER_OF_NULL("LL0035"),
  /** Auto from something with no type. */
  AUTO_WITHOUT_TYPE("LL0036"),
  /** Cannot be iterated. */
  NOT_ITERABLE("LL0037"),
  /** Number literal too large. */
  INTEGER_TOO_LARGE("LL0038"),
  /** Global declared twice. */
  GLOBAL_DECLARED_TWICE("LL0039"),
  /** Same signature twice. */
  SAME_SIGNATURE("LL0040"),
  /** No entry point. */
  NO_ENTRY_POINT("LL0041"),
  /** Ambiguous type. */
  AMBIGUOUS_TYPE("LL0042"),
  /** Ambiguous call. */
  AMBIGUOUS_CALL("LL0044"),
  /** Parameter declared twice. */
  PARAMETER_DECLARED_TWICE("LL0046"),
  /** Use inside a block. */
  USE_IN_BLOCK("LL0047"),
  /** Past a limit of the compiler or of the assembly format. */
  LIMIT_EXCEEDED("LL0100"),
  /** Too many errors. */
  TOO_MANY_ERRORS("LL0101"),
  /** Entry point is not one constant function. */
  BAD_ENTRY_POINT("LL0102"),
  /** Jump with nowhere to go. */
  MISPLACED_JUMP("LL0103"),
  /** Wrong type arguments. */
  TYPE_ARGUMENTS("LL0104"),
  /** Member or type that cannot be used safely. */
  UNSUPPORTED_MEMBER("LL0105"),
  /** Type from an assembly that is not referenced. */
  MISSING_ASSEMBLY("LL0106"),
  /** Catch clause hidden by an earlier one. */
  UNREACHABLE_CATCH("LL0107"),
  /** Integer division by a constant zero. */
  DIVISION_BY_ZERO("LL0108", Severity.WARNING),
  /** Unknown escape sequence. */
  UNKNOWN_ESCAPE("LL0150", Severity.WARNING),
  /** Unused local. */
  UNUSED_LOCAL("LL0151", Severity.WARNING),
  /** Unreachable code. */
  UNREACHABLE_CODE("LL0152", Severity.WARNING),
  /** Removal of a handler that cannot have been added. */
  FUTILE_REMOVAL("LL0153", Severity.WARNING),
  /** Bad macro rule or function. */
  BAD_MACRO("LL0201"),
  /** Expansion failed, or is not its production. */
  BAD_EXPANSION("LL0202"),
  /** Expansion past a limit. */
  EXPANSION_LIMIT("LL0203"),
  /** No source file. */
  NO_SOURCE("LL1001"),
  /** Unknown switch or wrong argument. */
  UNKNOWN_SWITCH("LL1002"),
  /** Two output kinds. */
  TWO_OUTPUT_KINDS("LL1003"),
  /** Several sources and no output name. */
  OUTPUT_NEEDED("LL1004"),
  /** Two outputs. */
  TWO_OUTPUTS("LL1005"),
  /** Extension does not fit the output kind. */
  WRONG_EXTENSION("LL1006"),
  /** File under no root. */
  FILE_OUTSIDE_ROOTS("LL1008"),
  /** Two files with one type name. */
  DUPLICATE_TYPE_NAME("LL1009"),
  /** Source not found. */
  SOURCE_NOT_FOUND("LL1010"),
  /** Reference not found. */
  REFERENCE_NOT_FOUND("LL1011"),
  /** Source cannot be read. */
  UNREADABLE_SOURCE("LL1100"),
  /** Folder given as a source. */
  SOURCE_IS_FOLDER("LL1101"),
  /** Source is not in the expected encoding. */
  WRONG_ENCODING("LL1102"),
  /** Damaged assembly. */
  DAMAGED_ASSEMBLY("LL1103"),
  /** Native file given as an assembly. */
  NATIVE_LIBRARY("LL1104"),
  /** Framework not found. */
  FRAMEWORK_NOT_FOUND("LL1105"),
  /** Runtime not found. */
  RUNTIME_NOT_FOUND("LL1106"),
  /** Output would overwrite an input. */
  OUTPUT_IS_INPUT("LL1107"),
  /** Output cannot be written. */
  OUTPUT_NOT_WRITTEN("LL1108"),
  /** Source's language does not fit the command. */
  WRONG_LANGUAGE("LL1109");

  private final String id;
  private final Severity severity;

  ErrorCode(String id) {
    this(id, Severity.ERROR);
  }

  ErrorCode(String id, Severity severity) {
    this.id = id;
    this.severity = severity;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
