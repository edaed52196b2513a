package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Tokens;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.TokenType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.reflect.MethodUtils;

/** The names that productions can use, and the numbers given out to terms and methods. */
final class Symbols {
  final Lexicon lexicon;
  final List<Binding> builders = new ArrayList<>();
  final List<Method> guards = new ArrayList<>();
  private final Class<?> rulesClass;
  private final List<String> rules;
  private int terms;

  Symbols(Class<?> rulesClass, Lexicon lexicon, List<String> rules) {
    this.rulesClass = rulesClass;
    this.lexicon = lexicon;
    this.rules = rules;
  }

  int nextTerm() {
    return terms++;
  }

  int termCount() {
    return terms;
  }

  boolean isRule(String name) {
    return rules.contains(name);
  }

  int rule(String name) {
    if (!isRule(name)) {
      throw new GrammarException("there is no rule " + name);
    }
    return rules.indexOf(name);
  }

  /** Returns the number of the token with this name or quoted spelling. */
  int token(String word) {
    for (int kind = 0; kind < lexicon.types().size(); kind++) {
      TokenType type = lexicon.types().get(kind);
      if (type.name().equals(word) || (isFixed(kind) && type.label().equals(word))) {
        return kind;
      }
    }
    throw new GrammarException("there is no rule or token " + word);
  }

  boolean isFixed(int kind) {
    return lexicon.types().get(kind).form() instanceof TokenType.Text;
  }

  int builder(Binding binding) {
    builders.add(binding);
    return builders.size() - 1;
  }

  int guard(String name) {
    Method method = MethodUtils.getMatchingMethod(rulesClass, name, Tokens.class, int.class);
    if (method != null && method.getReturnType() == boolean.class) {
      method.setAccessible(true);
      guards.add(method);
      return guards.size() - 1;
    }
    throw new GrammarException("there is no method boolean " + name + "(Tokens, int)");
  }
}
