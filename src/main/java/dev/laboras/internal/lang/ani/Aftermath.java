package dev.laboras.internal.lang.ani;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Tells which errors of names and types stand on their own in a file with syntax errors, whose tree
 * may lack declarations or have them in the wrong scope.
 */
final class Aftermath {
  private final Set<Integer> brokenLines = new HashSet<>();
  private final Set<String> namesOnBrokenLines = new HashSet<>();
  private final Set<String> declaredNames = new HashSet<>();

  Aftermath(Span program, List<Diagnostic> syntaxErrors) {
    for (Diagnostic error : syntaxErrors) {
      if (error.span() != null) {
        brokenLines.add(error.span().line());
      }
    }
    Tokens tokens = Ani.grammar().tokenize(program);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == AniToken.IDENTIFIER && brokenLines.contains(token.span().line())) {
        namesOnBrokenLines.add(token.text());
      }
      if (tokens.is(i - 1, AniToken.COLONS)) {
        declaredNames.add(token.text());
      }
    }
  }

  boolean isIndependent(Diagnostic error) {
    DiagnosticCode code = error.code();
    Span place = Objects.requireNonNull(error.span());
    if (code == ErrorCode.SYNTAX
        || code == ErrorCode.LOCAL_DECLARED_TWICE
        || brokenLines.contains(place.line())) {
      return false;
    }
    Tokens tokens = Ani.grammar().tokenize(place);
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i).text();
      if (namesOnBrokenLines.contains(word)
          || (code == ErrorCode.NAME_NOT_FOUND && declaredNames.contains(word))) {
        return false;
      }
    }
    return true;
  }
}
