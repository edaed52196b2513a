package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Lex;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.internal.lexer.Words;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.TokenType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the {@link Lex} annotations of a token enum. */
final class LexiconReader {
  private LexiconReader() {}

  static Lexicon read(Syntax syntax) {
    List<TokenType> types = new ArrayList<>();
    for (Enum<?> constant : syntax.tokens().getEnumConstants()) {
      types.add(typeOf(constant));
    }
    String[] comment = syntax.blockComment();
    if (comment.length != 0 && (comment.length != 2 || List.of(comment).contains(""))) {
      throw new GrammarException("blockComment needs what opens a comment and what closes it");
    }
    Lexicon lexicon =
        comment.length == 0
            ? new Lexicon(types, syntax.lineComment(), "", "")
            : new Lexicon(types, syntax.lineComment(), comment[0], comment[1]);
    check(lexicon);
    return lexicon;
  }

  private static TokenType typeOf(Enum<?> constant) {
    String name = camelCase(constant.name());
    try {
      for (Annotation mark :
          constant.getDeclaringClass().getField(constant.name()).getAnnotations()) {
        if (mark instanceof Lex.Text text) {
          TokenType.Form form =
              new TokenType.Text(text.value(), text.contextual(), text.reserved(), text.closedBy());
          return new TokenType(constant, name, "'" + text.value() + "'", form);
        } else if (mark instanceof Lex.Name word) {
          return new TokenType(constant, name, word.label(), new TokenType.Name());
        } else if (mark instanceof Lex.Numeral number) {
          return new TokenType(constant, name, number.label(), formOf(number));
        } else if (mark instanceof Lex.Quoted quoted) {
          TokenType.Form form = new TokenType.Quoted(quoted.value(), quoted.multiline());
          return new TokenType(constant, name, quoted.label(), form);
        } else if (mark instanceof Lex.Custom custom) {
          Constructor<? extends Lex.Scanner> scanner = custom.value().getDeclaredConstructor();
          scanner.setAccessible(true);
          TokenType.Form form = new TokenType.Custom(scanner.newInstance(), custom.starts());
          return new TokenType(constant, name, custom.label(), form);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new GrammarException("token " + name + ": its scanner cannot be created: " + e);
    }
    throw new GrammarException("token " + name + " has no Lex annotation");
  }

  private static TokenType.Form formOf(Lex.Numeral number) {
    return new TokenType.Numeral(
        number.fraction(),
        number.leadingPoint(),
        number.trailingPoint(),
        number.exponent(),
        number.hexadecimal(),
        number.suffix());
  }

  private static void check(Lexicon lexicon) {
    List<TokenType> types = lexicon.types();
    long names = types.stream().filter(type -> type.form() instanceof TokenType.Name).count();
    if (names > 1) {
      throw new GrammarException("only one token can be the Lex.Name");
    }
    for (int kind = 0; kind < types.size(); kind++) {
      if (types.get(kind).form() instanceof TokenType.Text text) {
        String token = "token " + types.get(kind).name();
        if (text.spelling().isBlank() || lexicon.spelt(text.spelling()) != kind) {
          throw new GrammarException(token + " needs a spelling of its own");
        }
        if (text.contextual() && (names == 0 || !Words.isWord(text.spelling()))) {
          throw new GrammarException(token + " is contextual, but cannot be a name");
        }
        int closer = lexicon.closerOf(kind);
        if (!text.closedBy().isEmpty() && (closer < 0 || lexicon.closerOf(closer) >= 0)) {
          throw new GrammarException(token + " must be closed by a token that opens nothing");
        }
      }
    }
  }

  private static String camelCase(String constant) {
    StringBuilder name = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      if (!word.isEmpty()) {
        name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
      }
    }
    return name.toString();
  }
}
