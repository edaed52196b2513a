package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.TokenType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lexicon as the tables that scanning needs. A token's number is the ordinal of its constant, and
 * the {@link Token.Special} kinds come after those.
 */
@SuppressWarnings("EnumOrdinal") // Numbering the constants is what this class is for.
public final class Vocabulary {
  static final int ASCII = 128;

  /** The number of the end of the text. */
  public final int end;

  /** The number of text that is no token. */
  public final int invalid;

  final Lexicon lexicon;

  /** The number of an identifier, or {@link #invalid} in a language without them. */
  final int name;

  /** By number: the declared constant. */
  final Enum<?>[] constants;

  /** By number: the kind that users see, which for a contextual keyword is that of a name. */
  final Enum<?>[] kinds;

  /** By number: the one spelling, or null. */
  final @Nullable String[] spellings;

  /** By number: what closes this opening bracket, or -1. */
  final int[] closers;

  /** By number: whether this closes a bracket. */
  final boolean[] closes;

  final NameTable keywords = new NameTable();
  private final Map<String, Integer> contextual = new HashMap<>();

  /** By number: what the token looks like. */
  final TokenType.Form[] forms;

  /** By first character, with all beyond ASCII in the last row: the punctuation, longest first. */
  final @Nullable Mark[] marks = new Mark[ASCII + 1];

  /** Likewise: the numbers, quoted texts and custom tokens. */
  final int[][] scanned = new int[ASCII + 1][0];

  /** Builds the tables. */
  public Vocabulary(Lexicon lexicon) {
    this.lexicon = lexicon;
    List<TokenType> types = lexicon.types();
    Token.Special[] special = Token.Special.values();
    end = types.size() + Token.Special.END.ordinal();
    invalid = types.size() + Token.Special.INVALID.ordinal();
    int count = types.size() + special.length;
    constants = new Enum<?>[count];
    System.arraycopy(special, 0, constants, types.size(), special.length);
    spellings = new String[count];
    closers = new int[count];
    Arrays.fill(closers, -1);
    closes = new boolean[count];
    forms = new TokenType.Form[types.size()];
    addMark(lexicon.commentStart(), Mark.BLOCK_COMMENT);
    addMark(lexicon.lineComment(), Mark.LINE_COMMENT);
    int identifier = invalid;
    for (int id = 0; id < types.size(); id++) {
      TokenType type = types.get(id);
      constants[id] = type.constant();
      identifier = type.form() instanceof TokenType.Name ? id : identifier;
      forms[id] = type.form();
      add(id, type.form());
    }
    name = identifier;
    kinds = constants.clone();
    for (int id = 0; id < types.size(); id++) {
      if (types.get(id).form() instanceof TokenType.Text text && text.contextual()) {
        kinds[id] = constants[name];
        contextual.put(text.spelling(), id);
      }
    }
  }

  /** Returns how many numbers there are. */
  public int size() {
    return constants.length;
  }

  /** Returns whether a token numbered {@code id} will do where {@code wanted} is asked for. */
  public boolean matches(int id, int wanted) {
    return id == wanted || kinds[id] == constants[wanted];
  }

  /** Returns whether {@code id} is a keyword that can also be a name. */
  public boolean isContextual(int id) {
    return kinds[id] != constants[id];
  }

  boolean opensQuote(int c) {
    for (TokenType.Form form : forms) {
      if (form instanceof TokenType.Quoted quoted && quoted.quote() == c) {
        return true;
      }
    }
    return false;
  }

  int idOf(Token token) {
    int id = token.kind().ordinal() + (token.kind() instanceof Token.Special ? end : 0);
    if (id >= constants.length || constants[id] != token.kind()) {
      throw new IllegalArgumentException(token.kind() + " is no token of this grammar");
    }
    return id == name ? contextual.getOrDefault(token.text(), id) : id;
  }

  private void add(int id, TokenType.Form form) {
    if (form instanceof TokenType.Text text) {
      spellings[id] = text.spelling();
      closers[id] = lexicon.closerOf(id);
      if (closers[id] >= 0) {
        closes[closers[id]] = true;
      }
      if (Words.isWord(text.spelling())) {
        keywords.add(text.spelling(), id);
      } else {
        addMark(text.spelling(), id);
      }
    } else if (form instanceof TokenType.Numeral number) {
      addScanned(id, number.leadingPoint() ? ".0123456789" : "0123456789");
    } else if (form instanceof TokenType.Quoted quoted) {
      addScanned(id, String.valueOf(quoted.quote()));
    } else if (form instanceof TokenType.Custom custom) {
      addScanned(id, custom.starts());
    }
  }

  private void addMark(String spelling, int id) {
    if (!spelling.isEmpty()) {
      int first = Math.min(spelling.charAt(0), ASCII);
      marks[first] = Mark.insert(marks[first], spelling.toCharArray(), id);
    }
  }

  private void addScanned(int id, String starts) {
    for (int i = 0; i < starts.length(); i++) {
      int first = Math.min(starts.charAt(i), ASCII);
      scanned[first] = Arrays.copyOf(scanned[first], scanned[first].length + 1);
      scanned[first][scanned[first].length - 1] = id;
    }
  }
}
