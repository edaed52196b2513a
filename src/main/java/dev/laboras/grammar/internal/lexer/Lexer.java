package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.SyntaxError.Problem;
import dev.laboras.grammar.internal.model.TokenType;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Splits one text into tokens. What is no token becomes an invalid one, with its problem. */
public final class Lexer {
  private final Vocabulary vocabulary;
  private final int offset;
  private final Span source;
  private final NameTable names;
  private final TokenList tokens;

  /** The text and then a NUL, which is part of no token and so ends every inner loop. */
  private final char[] text;

  private final int length;

  private Lexer(Vocabulary vocabulary, Span source) {
    this.vocabulary = vocabulary;
    this.source = source;
    offset = source.start();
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
    int row = first < Vocabulary.ASCII ? first : Vocabulary.ASCII;
    if (vocabulary.scanned[row].length > 0) {
      int end = scanned(start, vocabulary.scanned[row]);
      if (end > start) {
        return end;
      }
    }
    for (Mark mark = vocabulary.marks[row]; mark != null; mark = mark.shorter) {
      if (mark.isAt(text, start)) {
        int end = start + mark.spelling.length;
        return mark.id >= 0 ? add(mark.id, start, end, null) : comment(mark, start);
      }
    }
    return word(start);
  }

  private int comment(Mark opening, int start) {
    if (opening.id == Mark.LINE_COMMENT) {
      return endOfLine(start);
    }
    String closing = vocabulary.lexicon.commentEnd();
    int close = source.file().text().indexOf(closing, offset + start + opening.spelling.length);
    int end = close - offset + closing.length();
    return close < 0 || end > length ? invalid(Problem.UNCLOSED_COMMENT, start, length) : end;
  }

  /** Reads one of the {@code candidates}, or returns {@code start} if none is there. */
  private int scanned(int start, int[] candidates) {
    int number = -1;
    int end = start;
    for (int id : candidates) {
      TokenType.Form form = vocabulary.forms[id];
      if (form instanceof TokenType.Numeral numeral) {
        int reach = Numerals.scan(numeral, text, start);
        number = reach > end ? id : number;
        end = Math.max(end, reach);
        if (number >= 0 && !Numerals.mayGoOn(text[end])) {
          break;
        }
      } else if (form instanceof TokenType.Quoted quoted && text[start] == quoted.quote()) {
        return quoted(id, quoted, start);
      } else if (form instanceof TokenType.Custom custom) {
        Enum<?> previous = tokens.kind(tokens.size() - 1);
        int reach =
            custom.scanner().scan(source.file().text(), offset + start, source.end(), previous);
        if (reach > offset + start) {
          return add(id, start, reach - offset, null);
        }
      }
    }
    if (number < 0) {
      return start;
    }
    int spoilt = Numerals.spoilt(text, end);
    return spoilt > end
        ? invalid(Problem.MALFORMED_NUMBER, start, spoilt)
        : add(number, start, end, null);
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

  private int word(int start) {
    int end = start;
    int hash = 0;
    for (char c = text[end]; Words.isAsciiPart(c); c = text[++end]) {
      hash = 31 * hash + c;
    }
    if (text[end] >= Vocabulary.ASCII || end == start || Numerals.isDigit(text[start])) {
      if (!Words.isStart(Character.codePointAt(text, start))) {
        return Words.isSpace(text[start]) ? start + 1 : stray(start);
      }
      end = endOfWord(end);
      hash = new String(text, start, end - start).hashCode();
    }
    int slot = names.find(text, start, end, hash, vocabulary.name);
    int id = names.id(slot);
    return id == vocabulary.invalid
        ? invalid(Problem.STRAY_CHARACTER, start, end)
        : add(id, start, end, names.word(slot));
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

  private int invalid(Problem problem, int start, int end) {
    tokens.flaws.add(new Flaw(problem, tokens.size(), -1));
    return add(vocabulary.invalid, start, end, null);
  }

  private int add(int id, int start, int end, @Nullable String word) {
    tokens.add(id, offset + start, offset + end, word);
    return end;
  }
}
