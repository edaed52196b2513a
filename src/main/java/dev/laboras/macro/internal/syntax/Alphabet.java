package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.macro.MacroHost;
import dev.laboras.macro.Production;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Translates between the host's tokens and the symbols that macros write in braces. */
public final class Alphabet {
  /** The class of the tokens that T reads numbers from, and makes of them. */
  public static final Symbol INT = Symbol.tokenClass("int");

  private static final int MAX_NUMBER_DIGITS = 9;

  private final MacroHost host;
  private final Map<String, Symbol> names = new TreeMap<>();
  private final Map<Enum<?>, Symbol> classes = new HashMap<>();
  private final Map<Symbol, String> examples = new HashMap<>();
  private final Map<String, List<Token>> lexed = new HashMap<>();

  public Alphabet(MacroHost host) {
    this.host = host;
    for (Map.Entry<String, String> entry : host.tokenClasses().entrySet()) {
      Symbol tokenClass = Symbol.tokenClass(entry.getKey());
      names.put(entry.getKey(), tokenClass);
      for (Token example : tokensOf(entry.getValue())) {
        classes.put(example.kind(), tokenClass);
        examples.putIfAbsent(tokenClass, example.text());
      }
    }
    for (Production production : host.productions()) {
      names.put(production.name(), Symbol.production(production.name()));
    }
  }

  /** Returns the symbol of a token, or null for one that no pattern can name. */
  public @Nullable Symbol symbolOf(Token token) {
    if (token.kind() instanceof Token.Special || token.kind().equals(host.definitionKind())) {
      return null;
    }
    Symbol tokenClass = classes.get(token.kind());
    if (tokenClass == null) {
      return Symbol.fixed(token.text());
    }
    return tokenClass.withValue(
        tokenClass.equals(INT) ? host.integerValue(token.text()) : token.text());
  }

  /** Returns the host's tokens for {@code source}; their spans mean nothing. */
  public List<Token> tokensOf(String source) {
    List<Token> known = lexed.get(source);
    if (known != null) {
      return known;
    }
    Tokens tokens = host.tokenize(new Span(SourceFile.of("", source), 0, source.length()));
    List<Token> list = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      list.add(tokens.get(i));
    }
    lexed.put(source, list);
    return list;
  }

  /** Returns the spelling of some token of a class. */
  public String exampleOf(Symbol tokenClass) {
    return examples.getOrDefault(tokenClass, "");
  }

  /**
   * Reads a token in braces.
   *
   * @throws DiagnosticException if the host has no such token
   */
  public Literal read(Span braces) {
    String content = braces.file().text().substring(braces.start() + 1, braces.end() - 1).strip();
    int nameEnd = 0;
    while (nameEnd < content.length() && ":#".indexOf(content.charAt(nameEnd)) < 0) {
      nameEnd++;
    }
    String name = content.substring(0, nameEnd).strip();
    Symbol named = names.get(name);
    if (named == null) {
      return plain(braces, content, name);
    }
    if (nameEnd == content.length()) {
      return new Literal(braces, named, "", 0);
    }
    String rest = content.substring(nameEnd + 1).strip();
    return content.charAt(nameEnd) == '#'
        ? new Literal(braces, named, "", number(braces, rest))
        : valued(braces, named, rest);
  }

  private Literal plain(Span braces, String content, String name) {
    Symbol symbol = single(content);
    boolean isWord = !content.isEmpty() && Character.isJavaIdentifierStart(content.codePointAt(0));
    if (symbol != null && (symbol.value() == null || !isWord || host.isKeyword(content))) {
      return new Literal(braces, symbol, content, 0);
    }
    if (symbol != null) {
      throw new DiagnosticException(
          unknownClass(braces, content).withHelp("for the name itself, write " + symbol));
    }
    throw new DiagnosticException(
        isWord && !name.equals(content)
            ? unknownClass(braces, name)
            : notOneToken(braces, content));
  }

  private Diagnostic unknownClass(Span braces, String name) {
    StringJoiner known = new StringJoiner(" ", "the classes and productions are ", "");
    for (Symbol symbol : names.values()) {
      known.add(symbol.toString());
    }
    return MacroMessage.UNKNOWN_CLASS.at(braces, name).withNote(null, known.toString());
  }

  private Diagnostic notOneToken(Span braces, String content) {
    List<Token> tokens = tokensOf(content);
    StringJoiner apart = new StringJoiner(" ", "write ", "");
    for (Token token : tokens) {
      Symbol symbol = symbolOf(token);
      if (symbol == null || tokens.size() == 1) {
        return MacroMessage.NO_TOKEN.at(braces, content);
      }
      apart.add(symbol.toString());
    }
    return tokens.isEmpty()
        ? MacroMessage.NO_TOKEN.at(braces, content)
        : MacroMessage.SEVERAL_TOKENS.at(braces, content, tokens.size()).withHelp(apart.toString());
  }

  private Literal valued(Span braces, Symbol tokenClass, String value) {
    if (tokenClass.isProduction()) {
      throw new DiagnosticException(MacroMessage.VALUE_OF_PRODUCTION.at(braces, tokenClass.name()));
    }
    boolean lacksQuotes = exampleOf(tokenClass).startsWith("\"") && !value.startsWith("\"");
    String spelling = lacksQuotes ? '"' + value + '"' : value;
    Symbol symbol = single(spelling);
    if (symbol != null && symbol.liesIn(tokenClass)) {
      return new Literal(braces, symbol, spelling, 0);
    }
    Diagnostic error = MacroMessage.NOT_OF_CLASS.at(braces, value, tokenClass.name());
    throw new DiagnosticException(symbol == null ? error : error.withHelp("write " + symbol));
  }

  private static int number(Span braces, String digits) {
    boolean isNumber = !digits.isEmpty() && digits.length() <= MAX_NUMBER_DIGITS;
    for (int i = 0; i < digits.length(); i++) {
      isNumber &= digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
    }
    int number = isNumber ? Integer.parseInt(digits) : 0;
    if (number == 0) {
      throw new DiagnosticException(MacroMessage.BAD_ITEM_NUMBER.at(braces, digits));
    }
    return number;
  }

  private @Nullable Symbol single(String source) {
    List<Token> tokens = tokensOf(source);
    return tokens.size() == 1 && tokens.get(0).text().equals(source)
        ? symbolOf(tokens.get(0))
        : null;
  }
}
