package example;

import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.Lex;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.Token;
import dev.laboras.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists, strings, doubles, booleans, and an empty optional for null. */
@Syntax(tokens = Json.Kind.class, start = "Value")
public final class Json {
  enum Kind {
    @Lex.Text(value = "{", closedBy = "}")
    LEFT_BRACE,
    @Lex.Text("}")
    RIGHT_BRACE,
    @Lex.Text(value = "[", closedBy = "]")
    LEFT_BRACKET,
    @Lex.Text("]")
    RIGHT_BRACKET,
    @Lex.Text(":")
    COLON,
    @Lex.Text(",")
    COMMA,
    @Lex.Text("-")
    MINUS,
    @Lex.Text("true")
    TRUE,
    @Lex.Text("false")
    FALSE,
    @Lex.Text("null")
    NULL,
    @Lex.Numeral(fraction = true, exponent = true)
    NUMBER,
    @Lex.Quoted('"')
    STRING
  }

  private static final Grammar<Json, Object> GRAMMAR = Grammar.of(Json.class, Object.class);
  private static final String ESCAPES = "\"\\/bfnrtu";

  public static ParseResult<Object> parse(String name, String text) {
    return GRAMMAR.parse(SourceFile.of(name, text), new Json());
  }

  @Rule(value = "Value: '{' (Member (',' Member)*)? '}'", label = "a value")
  Object object(List<Map.Entry<String, Object>> members) {
    Map<String, Object> object = new LinkedHashMap<>();
    members.forEach(member -> object.put(member.getKey(), member.getValue()));
    return object;
  }

  @Rule("Value: '[' (Value (',' Value)*)? ']'")
  Object array(List<Object> values) {
    return values;
  }

  @Rule("Value: String")
  Object string(Reporter reporter, Token string) {
    return string.unquote(ESCAPES, reporter);
  }

  @Rule("Value: Minus? Number")
  Object number(@Nullable Token minus, Token digits) {
    return Double.valueOf((minus == null ? "" : "-") + digits.text());
  }

  @Rule("Value: (True | False | Null)")
  Object constant(Token word) {
    return word.kind() == Kind.NULL ? Optional.empty() : word.kind() == Kind.TRUE;
  }

  @Rule("Member: String ':' Value")
  Map.Entry<String, Object> member(Reporter reporter, Token name, Object value) {
    return Map.entry(name.unquote(ESCAPES, reporter), value);
  }
}
