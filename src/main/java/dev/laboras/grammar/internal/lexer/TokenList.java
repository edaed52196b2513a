package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tokens in parallel arrays; a {@link Token} is made only when someone asks for it. */
public final class TokenList implements Tokens {
  private static final int TAB_WIDTH = 4;

  final Vocabulary vocabulary;
  final Span source;
  final List<Flaw> flaws = new ArrayList<>();

  private char[] ids;
  private int[] starts;
  private int[] ends;
  private @Nullable String[] words;
  private int size;

  /** The tokens themselves, if they did not come from scanning one text. */
  private @Nullable List<Token> given;

  private Brackets brackets = Brackets.NONE;

  TokenList(Vocabulary vocabulary, Span source, int expectedSize) {
    this.vocabulary = vocabulary;
    this.source = source;
    int capacity = expectedSize + 8;
    ids = new char[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    words = new String[capacity];
  }

  /** Returns a list of {@code tokens}; if there are none, its end is blamed on {@code place}. */
  public static TokenList of(Vocabulary vocabulary, List<Token> tokens, Span place) {
    TokenList list = new TokenList(vocabulary, place, tokens.size());
    for (Token token : tokens) {
      list.add(vocabulary.idOf(token), token.span().start(), token.span().end(), token.text());
    }
    list.given = List.copyOf(tokens);
    return list;
  }

  void add(int id, int start, int end, @Nullable String word) {
    if (size == ids.length) {
      int capacity = size + size / 2;
      ids = Arrays.copyOf(ids, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      words = Arrays.copyOf(words, capacity);
    }
    ids[size] = (char) id;
    starts[size] = start;
    ends[size] = end;
    words[size++] = word;
  }

  /** Pairs the brackets; no other kind of pair reaches across a {@code blockOpener}. */
  public TokenList pair(int blockOpener) {
    brackets = new Brackets(this, blockOpener);
    return this;
  }

  /** Returns the pairs of brackets. */
  public Brackets brackets() {
    return brackets;
  }

  /** Returns the errors found so far. */
  public List<Flaw> flaws() {
    return flaws;
  }

  /** Returns the number of a token's kind. */
  public int id(int index) {
    return index >= 0 && index < size ? ids[index] : vocabulary.end;
  }

  /** Returns whether a token has no text: it is the end, or a bracket that was put in. */
  public boolean isVirtual(int index) {
    return index >= size || (index >= 0 && given == null && starts[index] == ends[index]);
  }

  /** Returns whether a token is a bracket or a quote whose partner is not in the text. */
  public boolean isUnmatched(int index) {
    int id = id(index);
    if (id == vocabulary.invalid) {
      int first = source.file().text().codePointAt(starts[index]);
      return vocabulary.opensQuote(first) || vocabulary.lexicon.spelt(get(index).text()) >= 0;
    }
    int partner = brackets.partner(index);
    return (vocabulary.closers[id] >= 0 || vocabulary.closes[id])
        && (partner == index || isVirtual(partner));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Token get(int index) {
    return get(index, kind(index));
  }

  /** Returns a token as a match of the kind numbered {@code id}. */
  public Token getAs(int index, int id) {
    return get(index, vocabulary.constants[id]);
  }

  private Token get(int index, Enum<?> kind) {
    if (index < 0 || index >= size) {
      return new Token(kind, "", span(index, index));
    }
    if (given != null) {
      Token token = given.get(index);
      return token.kind() == kind ? token : new Token(kind, token.text(), token.span());
    }
    Span span = new Span(source.file(), starts[index], ends[index]);
    String text = words[index] != null ? words[index] : vocabulary.spellings[ids[index]];
    return new Token(kind, text != null ? text : span.text(), span);
  }

  @Override
  public Enum<?> kind(int index) {
    return vocabulary.kinds[id(index)];
  }

  @Override
  public boolean is(int index, Enum<?> kind) {
    int id = id(index);
    return vocabulary.constants[id] == kind || vocabulary.kinds[id] == kind;
  }

  @Override
  public int after(int index) {
    return Math.max(index, brackets.partner(index)) + 1;
  }

  @Override
  public boolean startsLine(int index) {
    if (index <= 0 || index >= size || given != null) {
      return index == 0;
    }
    for (int at = ends[index - 1]; at < starts[index]; at++) {
      if (Words.isLineBreak(source.file().text().charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the width of the space that starts the line of a token. */
  public int indentation(int index) {
    String text = source.file().text();
    int at = starts[index];
    while (at > 0 && !Words.isLineBreak(text.charAt(at - 1))) {
      at--;
    }
    int width = 0;
    for (; at < starts[index] && Words.isSpace(text.charAt(at)); at++) {
      width += text.charAt(at) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
  }

  /**
   * Returns the span of the tokens from {@code from} up to {@code to}; for none, the place after
   * the one before.
   */
  public Span span(int from, int to) {
    if (from >= to) {
      int before = Math.min(from, size) - 1;
      int place = before < 0 ? source.start() : ends[before];
      return new Span(source.file(), place, place);
    }
    // An expander may have put tokens out of their order.
    return new Span(
        source.file(), Math.min(starts[from], starts[to - 1]), Math.max(ends[from], ends[to - 1]));
  }
}
