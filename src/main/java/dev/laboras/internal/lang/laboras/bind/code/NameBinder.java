package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.bind.scope.Unresolved;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Binds bare names. As a predicate, it tells the parser's ambiguous forms what is a type. */
final class NameBinder implements Predicate<Expression> {
  private final Context context;

  NameBinder(Context context) {
    this.context = context;
  }

  boolean isVariable(String name) {
    return context.locals.find(name) != null || context.file.globals().containsKey(name);
  }

  /** Binds a type inside a function, where a local's name may have been written by mistake. */
  Type type(Expression syntax) {
    return syntax instanceof Expression.Name name
            && context.locals.find(name.name()) != null
            && context.file.imports().find(name.name()) == null
        ? context.fail(BindMessage.NOT_A_TYPE.at(name.span(), name.name(), "variable")).type()
        : context.file.typeBinder().bind(syntax);
  }

  Meaning bind(Expression.Name node, List<Type> typeArguments, Span span) {
    String name = node.name();
    FileScope file = context.file;
    if (typeArguments.isEmpty()) {
      Locals.Symbol local = context.locals.find(name);
      if (local != null) {
        local.reads++;
        boolean copied =
            local.frame != context.frame
                && local.mutability == Mutability.VARIABLE
                && !local.value.type().isError();
        return new Value(
            span, context.frame.read(local), copied ? Mutability.CAPTURED : local.mutability);
      }
      List<GlobalSymbol> globals = file.globals().get(name);
      if (globals != null) {
        return global(file, globals, span);
      }
    }
    Entity entity = file.imports().find(TypeBinder.mangle(name, typeArguments.size()));
    if (entity == null && isVariable(name)) {
      return context.fail(BindMessage.NOT_GENERIC.at(span, name));
    }
    if (entity == null) {
      new Unresolved(file).value(node, typeArguments.size(), context.locals.names());
    }
    return new Static(span, file.typeBinder().complete(entity, null, typeArguments, span));
  }

  /** Binds a mention of one variable, or of the overloads of a function, of any file. */
  Meaning global(FileScope owner, List<GlobalSymbol> symbols, Span span) {
    if (owner.isInDoubt(symbols.get(0).syntax().name())) {
      return Value.error(span);
    }
    GlobalVariable initialized = context.frame.initialized;
    if (symbols.get(0) instanceof GlobalVariable variable) {
      Global global = GlobalBinder.resolve(variable, context);
      if (initialized != null) {
        initialized.names(owner, variable, span);
      }
      if (global == null) {
        // Where the initializer names it directly, the search for cycles has more to say.
        return initialized != null
            ? Value.error(span)
            : context.fail(
                BindMessage.TYPE_CYCLE
                    .at(span, variable.syntax().name())
                    .withHelp("write its type in place of 'auto'"));
      }
      Constant constant = global.constant();
      Mutability mutability =
          variable.modifiers().isConst()
              ? Mutability.CONSTANT
              : variable.isConst(global.type()) ? Mutability.GLOBAL_FUNCTION : Mutability.VARIABLE;
      return new Value(span, constant != null ? constant : new GlobalAccess(global), mutability);
    }
    if (initialized != null) {
      initialized.names(owner, null, span);
    }
    List<Function> functions = new ArrayList<>(symbols.size());
    for (GlobalSymbol symbol : symbols) {
      Function function = ((GlobalSymbol.Method) symbol).function();
      if (function.result().isError() || function.parameters().contains(PseudoType.ERROR)) {
        return Value.error(span);
      }
      functions.add(function);
    }
    return new Methods(
        span, context.types, functions.get(0).name(), null, functions, List.of(), false);
  }

  /** Whether this spells a type here. It reports nothing. */
  @Override
  public boolean test(Expression syntax) {
    if (syntax instanceof Expression.Index index) {
      return index.arguments().isEmpty();
    }
    if (syntax instanceof Expression.Call call) {
      return test(call.target()) && call.arguments().stream().allMatch(this);
    }
    if (syntax instanceof Expression.Signature) {
      return true;
    }
    Entity entity = peek(syntax, 0);
    return entity != null
        && !(entity.preferType() instanceof Entity.Namespace
            || entity.preferType() instanceof Entity.File);
  }

  private @Nullable Entity peek(Expression syntax, int arity) {
    if (syntax instanceof Expression.Generic generic) {
      return peek(generic.target(), generic.arguments().size());
    }
    if (syntax instanceof Expression.Name name) {
      return arity == 0 && isVariable(name.name())
          ? null
          : context.file.imports().find(TypeBinder.mangle(name.name(), arity));
    }
    if (syntax instanceof Expression.Member member) {
      Entity owner = peek(member.target(), 0);
      return owner == null
          ? null
          : context.file.typeBinder().findIn(owner, TypeBinder.mangle(member.name(), arity));
    }
    return null;
  }
}
