package dev.laboras.internal.lang.laboras.bind;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Spelling;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and checks the global that is marked {@code entry}. */
final class EntryPoint {
  private EntryPoint() {}

  static @Nullable Function find(List<FileScope> files) {
    Span first = null;
    Function entry = null;
    for (FileScope file : files) {
      for (GlobalSymbol symbol : file.declared()) {
        Span mark = symbol.modifiers().entry();
        if (mark != null && first != null) {
          file.report(
              BindMessage.SECOND_ENTRY.at(mark).withNote(first, "the first entry point is here"));
        } else if (mark != null) {
          first = mark;
          entry = check(file, symbol);
        }
      }
    }
    return entry;
  }

  static Diagnostic missing(List<FileScope> files) {
    for (FileScope file : files) {
      for (GlobalSymbol symbol : file.declared()) {
        if (symbol.syntax().name().equalsIgnoreCase("main")) {
          return BindMessage.NO_ENTRY
              .at(symbol.syntax().nameSpan())
              .withHelp("write 'entry' before this declaration to start here");
        }
      }
    }
    return BindMessage.NO_ENTRY
        .at(new Span(files.get(0).tree().file(), 0, 0))
        .withHelp("add 'entry auto Main = void() { ... };', or compile a library with /dll");
  }

  private static @Nullable Function check(FileScope file, GlobalSymbol symbol) {
    Span place = symbol.syntax().nameSpan();
    if (symbol instanceof GlobalSymbol.Method method) {
      checkSignature(file, method.function(), place);
      return method.function();
    }
    Global global = requireNonNull(((GlobalVariable) symbol).storage());
    if (global.type() instanceof FunctionType type) {
      checkSignature(file, type, place);
      return callerOf(global, type, place);
    }
    if (!global.type().isError()) {
      file.report(BindMessage.ENTRY_NOT_FUNCTION.at(place, global.name(), global.type()));
    }
    return null;
  }

  private static void checkSignature(FileScope file, Callable entry, Span place) {
    TypeSystem types = file.program().types();
    Type result = entry.result();
    if (!result.isVoid()
        && !result.isError()
        && result.primitive() != Primitive.INT32
        && result.primitive() != Primitive.UINT32) {
      file.report(BindMessage.ENTRY_RESULT.at(place, result));
    }
    List<Type> parameters = entry.parameters();
    if (!parameters.isEmpty()
        && !parameters.contains(PseudoType.ERROR)
        && !parameters.equals(List.of(types.array(types.string(), 1)))) {
      file.report(BindMessage.ENTRY_PARAMETERS.at(place, Spelling.list("(", parameters, ")")));
    }
  }

  /** The runtime needs a method, so an entry that is a function value gets one that calls it. */
  private static Function callerOf(Global global, FunctionType type, Span place) {
    Function caller = new Function(global.unit(), "$entry", Access.PRIVATE, place, type.result());
    List<BoundExpression> arguments = new ArrayList<>();
    for (Type parameter : type.parameters()) {
      arguments.add(new Local(caller.addParameter("arguments", parameter)));
    }
    BoundExpression call = new Call(type, new GlobalAccess(global), arguments);
    caller.setBody(type.result().isVoid() ? new Evaluate(place, call) : new Return(place, call));
    global.unit().add(caller);
    return caller;
  }
}
