package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

final class GrammarExceptionTest {
  enum Kind {
    @Lex.Text("a")
    A,
    @Lex.Name
    WORD
  }

  static Stream<Arguments> wrongGrammars() {
    return Stream.of(
        Arguments.of(UnknownName.class, "rule S: there is no rule or token Nothing"),
        Arguments.of(UnknownStart.class, "there is no rule S"),
        Arguments.of(Unreachable.class, "rule T cannot be reached from the start rule"),
        Arguments.of(UnusedToken.class, "token A is used by no rule"),
        Arguments.of(LeftRecursion.class, "rule S is left-recursive: S -> T -> S"),
        Arguments.of(EmptyRepetition.class, "rule S repeats something that can be empty"),
        Arguments.of(
            TwoValues.class,
            "rule S: 2 values stand where one can be handed on; give them a Rule of their own"),
        Arguments.of(OpenGroup.class, "rule S: a parenthesis is never closed"),
        Arguments.of(NoColon.class, "\"S Word\" must start with the rule's name and a colon"),
        Arguments.of(NoGuard.class, "rule S: there is no method boolean ready(Tokens, int)"),
        Arguments.of(
            NoRecover.class,
            "rule S writes ! after a token that is not the terminator of a Recover"),
        Arguments.of(
            WrongCount.class, "rule S: method s takes 2 values, but its production gives 1"),
        Arguments.of(
            WrongItems.class,
            "rule S: method s takes java.util.List<java.lang.String> as parameter 2, but its production gives a list of dev.laboras.grammar.Token"),
        Arguments.of(
            WrongForward.class,
            "rule S: method s takes dev.laboras.grammar.Token as parameter 1, but its production gives java.lang.Integer"),
        Arguments.of(
            NullForPrimitive.class,
            "rule S: method s takes int as parameter 1, but its production gives java.lang.Integer or null"),
        Arguments.of(
            WrongLevel.class,
            "rule S: a level is left, right, none or prefix, and then its tokens"),
        Arguments.of(String.class, "the class has no Syntax annotation"),
        Arguments.of(BareTokens.class, "token North has no Lex annotation"));
  }

  @ParameterizedTest
  @MethodSource("wrongGrammars")
  void namesWhatIsWrong(Class<?> rules, String message) {
    assertEquals(
        rules.getSimpleName() + ": " + message,
        assertThrows(GrammarException.class, () -> Grammar.of(rules, Object.class)).getMessage());
  }

  @Test
  void checksTheTypeOfTheTree() {
    assertEquals(
        "the start rule builds java.lang.String, which is no java.lang.Integer",
        assertThrows(GrammarException.class, () -> Grammar.of(Calc.class, Integer.class))
            .getMessage());
  }

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: 'a' | Nothing")
  static final class UnknownName {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("T: 'a' | Word")
  static final class UnknownStart {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: 'a' | Word")
  @Forward("T: Word")
  static final class Unreachable {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: Word")
  static final class UnusedToken {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: T | Word")
  @Forward("T: ('a' 'a')? S")
  static final class LeftRecursion {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: T*")
  @Forward("T: ('a' Word)?")
  static final class EmptyRepetition {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: Word 'a' Word")
  static final class TwoValues {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: ('a' Word")
  static final class OpenGroup {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S Word")
  static final class NoColon {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: &ready 'a' Word")
  static final class NoGuard {}

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("S: Word 'a'!")
  static final class NoRecover {}

  @Syntax(tokens = Kind.class, start = "S")
  static final class WrongCount {
    @Rule("S: 'a' Word")
    String s(Token a, Token word) {
      return a.text() + word;
    }
  }

  @Syntax(tokens = Kind.class, start = "S")
  static final class WrongItems {
    @Rule("S: 'a' Word*")
    String s(Span span, List<String> words) {
      return span.text() + words;
    }
  }

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("T: 'a' | U")
  static final class WrongForward {
    @Rule("S: T")
    String s(Token token) {
      return token.text();
    }

    @Rule("U: Word")
    int u(Token word) {
      return word.text().length();
    }
  }

  @Syntax(tokens = Kind.class, start = "S")
  static final class NullForPrimitive {
    @Rule("S: 'a' U?")
    int s(int length) {
      return length;
    }

    @Rule("U: Word")
    int u(Token word) {
      return word.text().length();
    }
  }

  @Syntax(tokens = Kind.class, start = "S")
  @Forward("U: Word")
  static final class WrongLevel {
    @Operators(rule = "S", operand = "U", levels = "middle 'a'")
    Token s(Token left, Token operator, Token right) {
      return left == null ? operator : right;
    }
  }

  enum Bare {
    NORTH
  }

  @Syntax(tokens = Bare.class, start = "S")
  static final class BareTokens {}
}
