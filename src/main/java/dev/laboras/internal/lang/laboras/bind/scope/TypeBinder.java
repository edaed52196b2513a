package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Parameter;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeParameter;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Constraints;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds what is written where a type must stand. Variables play no part there. */
public final class TypeBinder {
  private static final Entity ERROR = new Entity.TypeName(PseudoType.ERROR);

  private final FileScope file;
  private final TypeSystem types;

  public TypeBinder(FileScope file) {
    this.file = file;
    this.types = file.program().types();
  }

  public static boolean isAuto(Expression syntax) {
    return syntax instanceof Expression.Name name && name.name().equals("auto");
  }

  /** The name under which metadata keeps a type that takes so many type arguments. */
  public static String mangle(String name, int arity) {
    return arity == 0 ? name : name + "`" + arity;
  }

  /** Returns the type, which may be void, or the error type after reporting why there is none. */
  public Type bind(Expression syntax) {
    if (syntax instanceof Expression.Index index) {
      return index.arguments().isEmpty()
          ? arrayOf(bind(index.target()), index.rank(), index.span())
          : fail(BindMessage.SIZE_IN_TYPE.at(index.arguments().get(0).span()));
    }
    if (syntax instanceof Expression.Call call) {
      return checkSize(functionOf(bind(call.target()), call.arguments()), call.span());
    }
    if (syntax instanceof Expression.Signature signature) {
      return checkSize(functionOf(signature.result(), signature.parameters()), signature.span());
    }
    Entity entity = bindEntity(syntax).preferType();
    return entity instanceof Entity.TypeName name
        ? name.type()
        : entity instanceof Entity.Clash clash
            ? fail(Unresolved.clash(syntax.span(), clash))
            : fail(BindMessage.NOT_A_TYPE.at(syntax.span(), entity, entity.kind()));
  }

  public Type checkSize(Type type, Span span) {
    return type.size() > Type.MAX_SIZE
        ? fail(BindMessage.TYPE_LIMIT.at(span, Type.MAX_SIZE))
        : type;
  }

  public Type checkVariable(Type type, Span span) {
    return type.isVoid() ? fail(BindMessage.VOID_VARIABLE.at(span)) : type;
  }

  public Type bindParameter(Expression syntax) {
    return checkParameter(bind(syntax), syntax.span());
  }

  public Type checkParameter(Type type, Span span) {
    return type.isVoid()
        ? fail(
            BindMessage.VOID_PARAMETER
                .at(span)
                .withHelp("a function with no parameters has an empty list: ()"))
        : type;
  }

  private Type functionOf(Expression result, List<Parameter> parameters) {
    List<Expression> written = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      written.add(parameter.type());
    }
    return functionOf(bind(result), written);
  }

  private Type functionOf(Type result, List<Expression> written) {
    List<Type> parameters = new ArrayList<>(written.size());
    for (Expression parameter : written) {
      parameters.add(bindParameter(parameter));
    }
    return functionOfTypes(result, parameters);
  }

  public Type functionOfTypes(Type result, List<Type> parameters) {
    return result.isError() || parameters.contains(PseudoType.ERROR)
        ? PseudoType.ERROR
        : types.function(result, parameters);
  }

  public Type arrayOf(Type element, int rank, Span span) {
    if (element.isVoid()) {
      return fail(BindMessage.VOID_ARRAY.at(span));
    }
    if (rank > ArrayType.MAX_RANK) {
      return fail(BindMessage.RANK_LIMIT.at(span, rank, ArrayType.MAX_RANK));
    }
    return element.isError() ? element : checkSize(types.array(element, rank), span);
  }

  public List<Type> bindArguments(List<Expression> written) {
    List<Type> arguments = new ArrayList<>(written.size());
    for (Expression syntax : written) {
      Type type = bind(syntax);
      arguments.add(type.isVoid() ? fail(BindMessage.VOID_TYPE_ARGUMENT.at(syntax.span())) : type);
    }
    return arguments;
  }

  private Entity bindEntity(Expression syntax) {
    List<Type> arguments = List.of();
    Expression bare = syntax;
    if (syntax instanceof Expression.Generic generic) {
      arguments = bindArguments(generic.arguments());
      bare = generic.target();
    }
    if (bare instanceof Expression.Name name) {
      Entity found = file.imports().find(mangle(name.name(), arguments.size()));
      if (found == null) {
        new Unresolved(file).type(name, arguments.size());
      }
      return complete(found, null, arguments, syntax.span());
    }
    if (bare instanceof Expression.Member member) {
      Entity owner = bindEntity(member.target());
      Entity found = findIn(owner, mangle(member.name(), arguments.size()));
      if (found == null) {
        new Unresolved(file).typeIn(owner, member, arguments.size());
      }
      return complete(found, owner, arguments, syntax.span());
    }
    if (!(bare instanceof Expression.Erroneous)) {
      file.report(BindMessage.TYPE_EXPECTED.at(syntax.span()));
    }
    return ERROR;
  }

  /** The namespace or type called {@code name} directly inside {@code owner}, if any. */
  public @Nullable Entity findIn(Entity owner, String name) {
    if (owner instanceof Entity.Namespace namespace) {
      Entity found = file.imports().find(namespace, name);
      if (found != null) {
        return found;
      }
    }
    NamedType nested =
        owner.preferType() instanceof Entity.TypeName outer
                && outer.type() instanceof NamedType named
            ? named.nestedType(name)
            : null;
    return nested == null ? null : new Entity.TypeName(nested);
  }

  /** Gives a type that was found its type arguments, and checks that a program may use it. */
  public Entity complete(
      @Nullable Entity found, @Nullable Entity owner, List<Type> arguments, Span span) {
    if (found == null || arguments.contains(PseudoType.ERROR)) {
      return ERROR;
    }
    if (found instanceof Entity.Clash clash) {
      file.report(Unresolved.clash(span, clash));
      return ERROR;
    }
    if (!(found instanceof Entity.TypeName name && name.type() instanceof NamedType type)) {
      return found;
    }
    if (!type.isPublic()) {
      file.report(BindMessage.HIDDEN_TYPE.at(span, found));
      return ERROR;
    }
    if (type.obstacle() != null) {
      file.report(Unresolved.unusable(span, type.toString(), type.obstacle()));
      return ERROR;
    }
    return type.typeParameters().isEmpty() ? found : instantiate(type, owner, arguments, span);
  }

  private Entity instantiate(NamedType generic, @Nullable Entity owner, List<Type> own, Span span) {
    // A type nested in a generic one repeats that one's parameters before its own.
    List<Type> arguments = new ArrayList<>();
    if (owner instanceof Entity.TypeName outer && outer.type() instanceof NamedType named) {
      arguments.addAll(named.argumentsFor(generic));
    }
    arguments.addAll(own);
    if (arguments.size() != generic.typeParameters().size()) {
      file.report(
          BindMessage.TYPE_ARGUMENT_COUNT.at(
              span, generic, BindMessage.count(generic.typeParameters().size(), "type argument")));
      return ERROR;
    }
    NamedType type = generic.instantiate(arguments);
    int violated = Constraints.firstViolated(types, type);
    if (violated >= 0) {
      TypeParameter parameter = type.typeParameters().get(violated);
      file.report(
          BindMessage.CONSTRAINT.at(
              span,
              arguments.get(violated),
              parameter,
              generic,
              parameter.demands(arguments, List.of())));
      return ERROR;
    }
    return new Entity.TypeName(checkSize(type, span));
  }

  private Type fail(Diagnostic diagnostic) {
    file.report(diagnostic);
    return PseudoType.ERROR;
  }
}
