package dev.laboras.internal.lang.laboras.macros;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.lang.laboras.syntax.TokenKind;
import dev.laboras.macro.MacroHost;
import dev.laboras.macro.Macros;
import dev.laboras.macro.Production;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes LaborasLang to the macro engine. */
final class LaborasHost implements MacroHost {
  static final String TYPE = "Type";
  static final String TYPE_NAME = "FullSymbol";
  static final String NAME_IN_VALUE = "NameNode";

  private static final String STATEMENT = "CodeConstruct";
  private static final String VALUE = "Value";
  private static final String BLOCK = "CodeBlockNode";

  private static final List<Production> PRODUCTIONS =
      List.of(
          new Production("expr", "an expression", VALUE, Set.of("PrefixNode"), true, ""),
          new Production("stmt", "a statement", STATEMENT, Set.of(STATEMENT), false, "{"),
          new Production("block", "a block", BLOCK, Set.of(BLOCK), false, "{"),
          new Production("type", "a type", TYPE, Set.of(TYPE_NAME, NAME_IN_VALUE), true, ""));

  /** Names to the lexer, but keywords to the eye. The type int is {@code {id:int}}. */
  private static final Set<String> WORDS =
      Set.of(
          ("break continue throw try catch finally internal noinstance auto void bool char int8"
                  + " uint8 int16 uint16 int32 uint uint32 long int64 ulong uint64 float double"
                  + " object")
              .split(" "));

  private LaborasHost() {}

  static Macros macrosOf(SourceFile file) {
    return new Macros(new LaborasHost(), file);
  }

  @Override
  public Tokens tokenize(Span text) {
    return LaborasParser.grammar().tokenize(text);
  }

  @Override
  public Enum<?> definitionKind() {
    return TokenKind.MACRO_DEFINITION;
  }

  @Override
  public String definitionRule() {
    return STATEMENT;
  }

  @Override
  public Map<String, String> tokenClasses() {
    return Map.of("id", "name", "int", "1 1L", "real", "1.0 1f", "string", "\"text\"");
  }

  @Override
  public List<Production> productions() {
    return PRODUCTIONS;
  }

  @Override
  public Object placeholder(Production production, Span span) {
    return switch (production.rule()) {
      case STATEMENT -> new Statement.Erroneous(span);
      case BLOCK -> new Statement.Block(span, List.of(new Statement.Erroneous(span)), span);
      default -> new Expression.Erroneous(span);
    };
  }

  @Override
  public Token splice(Production production, Object node, Span span) {
    return LaborasParser.nodeToken(node, span, production.rule());
  }

  @Override
  public boolean isKeyword(String word) {
    return WORDS.contains(word);
  }

  @Override
  public String integerValue(String spelling) {
    boolean isLong = Character.toUpperCase(spelling.charAt(spelling.length() - 1)) == 'L';
    String digits = isLong ? spelling.substring(0, spelling.length() - 1) : spelling;
    if (digits.charAt(0) != '0' || digits.length() == 1) {
      return digits;
    }
    boolean isHex = Character.toUpperCase(digits.charAt(1)) == 'X';
    return new BigInteger(isHex ? digits.substring(2) : digits, isHex ? 16 : 10).toString();
  }

  @Override
  public String separator(CharSequence written, String next) {
    return Layout.separator(written, next);
  }

  @Override
  public String enclose(Production production, String source, String before, String after) {
    return switch (production.rule()) {
      case VALUE -> Layout.operand(source, before, after);
      case STATEMENT -> Layout.statement(source, after);
      case TYPE -> Layout.type(source);
      default -> source;
    };
  }

  @Override
  public String inPlaceOfDefinition(String before) {
    return before.equals(")") || before.equals("else") ? ";" : "";
  }
}
