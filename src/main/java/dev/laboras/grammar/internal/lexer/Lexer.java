package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.SyntaxError.Problem;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.TokenType;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits one text into tokens. What is no token becomes an invalid one, with its problem. */
public final class Lexer {
  private final Vocabulary vocabulary;
  private final List<TokenType> types;
  private final Span source;
  private final NameTable names;
  private final TokenList tokens;

  /** The text and then a NUL, which is part of no token and so ends every inner loop. */
  private final char[] text;

  private final int length;

  private Lexer(Vocabulary vocabulary, Span source) {
    this.vocabulary = vocabulary;
    this.source = source;
    types = vocabulary.lexicon.types();
    names = vocabulary.keywords.copy();
    length = source.end() - source.start();
    text = new char[length + 1];
    source.file().text().getChars(source.start(), source.end(), text, 0);
    tokens = new TokenList(vocabulary, source, length / 3);
  }

  /** Returns the tokens of {@code source}, with their brackets not yet paired. */
  public static TokenList scan(Vocabulary vocabulary, Span source) {
    Lexer lexer = new Lexer(vocabulary, source);
    for (int at = 0; at < lexer.length; ) {
      at = lexer.next(at);
    }
    return lexer.tokens;
  }

  /** Reads the next token or comment, and returns where it ends. */
  private int next(int from) {
    int start = from;
    char first = text[start];
    while (first == ' ' || first == '\n' || first == '\t' || first == '\r') {
      first = text[++start];
    }
    if (start == length) {
      return start;
    }
    int end = comment(start);
    if (end == start) {
      end = listed(start, vocabulary.candidates(first));
    }
    return end == start ? wordOrOther(start) : end;
  }

  private int comment(int start) {
    Lexicon lexicon = vocabulary.lexicon;
    if (isAt(lexicon.commentStart(), start)) {
      for (int at = start + lexicon.commentStart().length(); at < length; at++) {
        if (isAt(lexicon.commentEnd(), at)) {
          return at + lexicon.commentEnd().length();
        }
      }
      return invalid(Problem.UNCLOSED_COMMENT, start, length);
    }
    return isAt(lexicon.lineComment(), start) ? endOfLine(start) : start;
  }

  /** Reads the longest of the {@code candidates}, or returns {@code start} if none is there. */
  private int listed(int start, int[] candidates) {
    int best = -1;
    int end = start;
    boolean isNumber = false;
    for (int id : candidates) {
      TokenType.Form form = types.get(id).form();
      int reach = start;
      if (form instanceof TokenType.Text fixed) {
        reach = isAt(fixed.spelling(), start) ? start + fixed.spelling().length() : start;
      } else if (form instanceof TokenType.Numeral number) {
        reach = Numerals.scan(number, text, start);
      } else if (form instanceof TokenType.Quoted quoted && text[start] == quoted.quote()) {
        return quoted(id, quoted, start);
      } else if (form instanceof TokenType.Custom custom) {
        int found = custom(custom, start);
        if (found > start) {
          return add(id, start, found, null);
        }
      }
      if (reach > end) {
        best = id;
        end = reach;
        isNumber = form instanceof TokenType.Numeral;
      }
    }
    if (isNumber && Numerals.spoilt(text, end) > end) {
      return invalid(Problem.MALFORMED_NUMBER, start, Numerals.spoilt(text, end));
    }
    return best < 0 ? start : add(best, start, end, null);
  }

  private int custom(TokenType.Custom custom, int start) {
    Enum<?> previous = tokens.kind(tokens.size() - 1);
    int offset = source.start();
    return custom.scanner().scan(source.file().text(), offset + start, source.end(), previous)
        - offset;
  }

  private int quoted(int id, TokenType.Quoted form, int start) {
    boolean escaped = false;
    int at = start + 1;
    for (; at < length && (form.multiline() || !Words.isLineBreak(text[at])); at++) {
      if (text[at] == form.quote() && !escaped) {
        return add(id, start, at + 1, null);
      }
      escaped = text[at] == '\\' && !escaped;
    }
    return invalid(Problem.UNCLOSED_QUOTE, start, at);
  }

  private int wordOrOther(int start) {
    int end = start;
    int hash = 0;
    for (char c = text[end]; isAsciiWordPart(c); c = text[++end]) {
      hash = 31 * hash + c;
    }
    if (text[end] >= Vocabulary.ASCII) {
      end = endOfWord(end);
      hash = new String(text, start, end - start).hashCode();
    }
    if (end == start || !Words.isStart(Character.codePointAt(text, start))) {
      return Words.isSpace(text[start]) ? start + 1 : stray(start);
    }
    int slot = names.find(text, start, end, hash, vocabulary.name);
    return names.id(slot) == vocabulary.invalid
        ? invalid(Problem.STRAY_CHARACTER, start, end)
        : add(names.id(slot), start, end, names.word(slot));
  }

  private static boolean isAsciiWordPart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || Numerals.isDigit(c) || c == '_';
  }

  private int endOfWord(int from) {
    int end = from;
    while (Words.isPart(Character.codePointAt(text, end))) {
      end += Character.charCount(Character.codePointAt(text, end));
    }
    return end;
  }

  /** Takes text in curly quotes, or a run of one character, as one mistake. */
  private int stray(int start) {
    int c = Character.codePointAt(text, start);
    int end = start + Character.charCount(c);
    if (Words.isCurlyQuote(c)) {
      for (int at = end; at < length && !Words.isLineBreak(text[at]); at++) {
        if (Words.isCurlyQuote(text[at]) || text[at] == '"') {
          return invalid(Problem.STRAY_CHARACTER, start, at + 1);
        }
      }
    }
    while (end < length && text[end] == c) {
      end++;
    }
    return invalid(Problem.STRAY_CHARACTER, start, end);
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < length && !Words.isLineBreak(text[end])) {
      end++;
    }
    return end;
  }

  private boolean isAt(String mark, int start) {
    for (int i = 0; i < mark.length(); i++) {
      if (mark.charAt(i) != text[start + i]) {
        return false;
      }
    }
    return !mark.isEmpty();
  }

  private int invalid(Problem problem, int start, int end) {
    tokens.flaws.add(new Flaw(problem, tokens.size(), -1));
    return add(vocabulary.invalid, start, end, null);
  }

  private int add(int id, int start, int end, @Nullable String word) {
    tokens.add(id, source.start() + start, source.start() + end, word);
    return end;
  }
}
