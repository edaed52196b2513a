package dev.laboras.internal.lang.laboras.bind;

import dev.laboras.internal.bound.Function;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.lang.laboras.bind.scope.Headers;
import dev.laboras.internal.lang.laboras.bind.scope.Modifiers;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a file: takes in its imports and the names and written types of its globals.
 */
final class Declarations {
  /** A call is compared with every overload, so their number must have a bound. */
  private static final int MAX_OVERLOADS = 2_000;

  private final FileScope file;
  private final Map<List<Object>, GlobalSymbol> overloads = new HashMap<>();

  private Declarations(FileScope file) {
    this.file = file;
  }

  static FileScope declare(FileScope file) {
    Declarations declarations = new Declarations(file);
    for (Statement statement : file.tree().statements()) {
      if (statement instanceof Statement.Use use) {
        file.use(use);
      }
    }
    for (Statement statement : file.tree().statements()) {
      declarations.declare(statement);
    }
    return file;
  }

  private void declare(Statement statement) {
    if (statement instanceof Statement.Declaration declaration) {
      add(symbolOf(declaration));
    } else if (statement instanceof Statement.Erroneous) {
      file.markUnparsed(statement.span());
      if (statement.span().text().startsWith("us")) {
        file.imports().markIncomplete();
      }
    } else if (!(statement instanceof Statement.Use || statement instanceof Statement.Empty)) {
      // After a syntax error, this is more likely the rest of a function that closed too early.
      if (!file.hasSyntaxErrors()) {
        file.report(
            BindMessage.STATEMENT_AT_FILE_LEVEL
                .at(statement.span())
                .withHelp("put it in a function, such as: entry auto Main = void() { ... };"));
      }
      file.markUnparsed(statement.span());
    }
  }

  private GlobalSymbol symbolOf(Statement.Declaration declaration) {
    Modifiers modifiers = Modifiers.ofGlobal(file, declaration.modifiers());
    Type written =
        TypeBinder.isAuto(declaration.type())
            ? null
            : file.typeBinder()
                .checkVariable(
                    file.typeBinder().bind(declaration.type()), declaration.type().span());
    Expression.Function literal = Headers.literalIn(declaration.initializer());
    if (literal == null) {
      return new GlobalVariable(file, declaration, modifiers, written);
    }
    Function function =
        Headers.declare(
            file, declaration.name(), modifiers.access(), declaration.nameSpan(), literal);
    boolean plain =
        !modifiers.isMutable() && (written == null || written == Headers.typeOf(file, function));
    if (!plain) {
      return new GlobalVariable(
          file, declaration, modifiers, written == null ? Headers.typeOf(file, function) : written);
    }
    file.unit().add(function);
    return new GlobalSymbol.Method(declaration, modifiers, literal, function);
  }

  private void add(GlobalSymbol symbol) {
    file.declared().add(symbol);
    String name = symbol.syntax().name();
    List<GlobalSymbol> namesakes = file.globals().get(name);
    if (namesakes == null) {
      namesakes = new ArrayList<>(1);
      file.globals().put(name, namesakes);
    }
    GlobalSymbol earlier = namesakes.isEmpty() ? null : clashing(namesakes.get(0), symbol);
    if (earlier == null && namesakes.size() < MAX_OVERLOADS) {
      namesakes.add(symbol);
      return;
    }
    if (earlier != null) {
      reportClash(earlier, symbol);
    } else if (!file.isInDoubt(name)) {
      file.report(BindMessage.OVERLOAD_LIMIT.at(symbol.syntax().nameSpan(), name, MAX_OVERLOADS));
    }
    file.markInDoubt(name);
  }

  private void reportClash(GlobalSymbol earlier, GlobalSymbol symbol) {
    BindMessage clash =
        earlier instanceof GlobalSymbol.Method && symbol instanceof GlobalSymbol.Method
            ? BindMessage.SAME_SIGNATURE
            : BindMessage.GLOBAL_TWICE;
    file.report(
        clash
            .at(symbol.syntax().nameSpan(), symbol.syntax().name())
            .withNote(earlier.syntax().nameSpan(), BindMessage.FIRST_DECLARED));
  }

  /** The declaration that keeps {@code later} from sharing the name of {@code first}, if any. */
  private @Nullable GlobalSymbol clashing(GlobalSymbol first, GlobalSymbol later) {
    if (!(first instanceof GlobalSymbol.Method head
        && later instanceof GlobalSymbol.Method overload)) {
      return first;
    }
    overloads.putIfAbsent(signatureOf(head), head);
    return overload.function().parameters().contains(PseudoType.ERROR)
        ? null
        : overloads.putIfAbsent(signatureOf(overload), overload);
  }

  private static List<Object> signatureOf(GlobalSymbol.Method method) {
    return List.of(method.syntax().name(), method.function().parameters());
  }
}
