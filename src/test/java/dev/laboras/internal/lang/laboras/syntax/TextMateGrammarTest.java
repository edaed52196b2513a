package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.grammar.Lex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the editors' grammar in step with the table of tokens. */
final class TextMateGrammarTest {
  private static final Path FILE = Path.of("editors/laboraslang/laboraslang.tmLanguage.json");
  private static final Pattern RULE =
      Pattern.compile("\"name\": \"([\\w.-]+)\\.laboraslang\", \"match\": \"(.*)\" }");

  private final Map<String, String> patterns = new LinkedHashMap<>();

  TextMateGrammarTest() throws IOException {
    RULE.matcher(Files.readString(FILE))
        .results()
        .forEach(rule -> patterns.put(rule.group(1), rule.group(2).translateEscapes()));
  }

  private static Set<String> spellings(boolean words) throws NoSuchFieldException {
    Set<String> spellings = new TreeSet<>();
    for (TokenKind kind : TokenKind.values()) {
      Lex.Text text = TokenKind.class.getField(kind.name()).getAnnotation(Lex.Text.class);
      if (text != null && Character.isLetter(text.value().charAt(0)) == words) {
        spellings.add(text.value());
      }
    }
    return spellings;
  }

  @Test
  void listsExactlyTheKeywords() throws NoSuchFieldException {
    Set<String> listed =
        patterns.keySet().stream()
            .filter(
                scope -> scope.matches("(keyword.control|storage|constant.language)(?!.macro).*"))
            .flatMap(
                scope ->
                    Pattern.compile("(?<=[:|])[a-z]+(?=[|)])")
                        .matcher(patterns.get(scope))
                        .results())
            .map(word -> word.group())
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(spellings(true), listed);
  }

  @Test
  void takesExactlyTheMarksAsOneToken() throws NoSuchFieldException {
    Pattern marks =
        Pattern.compile(patterns.get("keyword.operator") + "|" + patterns.get("punctuation"));
    List<String> characters = new ArrayList<>(List.of("!#$%&()*+,-./:;<=>?@[]^{|}~".split("")));
    characters.add("");
    Set<String> taken = new TreeSet<>();
    for (String first : characters) {
      for (String second : characters) {
        for (String third : characters) {
          Matcher matcher = marks.matcher(first + second + third);
          if (matcher.lookingAt()) {
            taken.add(matcher.group());
          }
        }
      }
    }
    assertEquals(spellings(false), taken);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1", "1L", "0xFl", "1f", ".5", "1.5e-3F", "1e5", "1.5L", "0x", "1u", "1."})
  void agreesOnNumbers(String text) {
    assertEquals(
        Trees.parse(text + ";").diagnostics().isEmpty(),
        text.matches(patterns.get("constant.numeric")));
  }
}
