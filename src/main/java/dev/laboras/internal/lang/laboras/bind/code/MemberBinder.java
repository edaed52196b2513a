package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.FieldAccess;
import dev.laboras.internal.bound.BoundExpression.Length;
import dev.laboras.internal.bound.lower.Adapters;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Event;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Property;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.bind.scope.Unresolved;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.EventSymbol;
import dev.laboras.internal.types.FieldSymbol;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.KnownValue;
import dev.laboras.internal.types.Library;
import dev.laboras.internal.types.Member;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PropertySymbol;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.UnusableType;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds {@code target.name}, where the target is a namespace, a file, a type or a value. */
final class MemberBinder {
  /**
   * One member access.
   *
   * @param span the whole of it, type arguments included
   * @param called whether it must be callable, so that {@code list.Count()} passes the property by
   */
  private record Request(
      Expression.Member node, List<Type> typeArguments, Span span, boolean called) {
    String name() {
      return node.name();
    }
  }

  private final Context context;

  MemberBinder(Context context) {
    this.context = context;
  }

  Meaning bind(Expression.Member node, List<Type> typeArguments, Span span, boolean called) {
    Request request = new Request(node, typeArguments, span, called);
    Meaning target = context.expressions.meaning(node.target());
    return target instanceof Static owner
        ? ofStatic(owner.entity(), request)
        : ofValue(context.coercion.settle(context.expressions.operand(target)), request);
  }

  private Meaning ofStatic(Entity owner, Request request) {
    if (owner instanceof Entity.TypeName name && name.type() instanceof NamedType type) {
      // Members are asked for far more often than nested types.
      List<Member> members = lookUp(type, request);
      if (!members.isEmpty()) {
        return ofType(null, members, request);
      }
    }
    TypeBinder typeBinder = context.file.typeBinder();
    Entity inner =
        typeBinder.findIn(owner, TypeBinder.mangle(request.name(), request.typeArguments.size()));
    if (inner != null) {
      return new Static(
          request.span, typeBinder.complete(inner, owner, request.typeArguments, request.span));
    }
    if (owner.preferType() != owner) {
      return ofStatic(
          typeBinder.complete(owner.preferType(), null, List.of(), request.node.target().span()),
          request);
    }
    if (owner instanceof Entity.File file) {
      return ofFile(file.scope(), request);
    }
    new Unresolved(context.file).typeIn(owner, request.node, request.typeArguments.size());
    return Value.error(request.span);
  }

  private Meaning ofFile(FileScope owner, Request request) {
    List<GlobalSymbol> symbols = owner.globals().get(request.name());
    if (symbols == null) {
      new Unresolved(context.file).globalIn(owner, request.node);
      return Value.error(request.span);
    }
    if (!request.typeArguments.isEmpty()) {
      return context.fail(BindMessage.NOT_GENERIC.at(request.span, request.name()));
    }
    List<GlobalSymbol> accessible = new ArrayList<>(symbols.size());
    for (GlobalSymbol symbol : symbols) {
      if (owner == context.file || symbol.modifiers().access() != Access.PRIVATE) {
        accessible.add(symbol);
      }
    }
    if (accessible.isEmpty()) {
      return context.fail(
          BindMessage.PRIVATE_GLOBAL
              .at(request.node.nameSpan(), request.name(), owner.unit())
              .withNote(symbols.get(0).syntax().nameSpan(), "it is declared here")
              .withHelp("declare it 'public' or 'internal'"));
    }
    return context.names.global(owner, accessible, request.span);
  }

  private Meaning ofValue(Value receiver, Request request) {
    Type type = receiver.type();
    if (type.isError()) {
      return Value.error(request.span);
    }
    if (type == PseudoType.NULL) {
      return context.fail(BindMessage.MEMBER_OF_NULL.at(request.node.nameSpan(), request.name()));
    }
    Meaning builtIn = request.typeArguments.isEmpty() ? builtIn(receiver, request) : null;
    if (builtIn != null) {
      return builtIn;
    }
    List<Member> members = type.isVoid() ? List.of() : lookUp(context.types.classOf(type), request);
    if (!hasUsable(members, request.called)) {
      List<MethodSymbol> extensions = extensions(receiver, request.name());
      if (!extensions.isEmpty()) {
        return new Methods(
            request.span,
            context.types,
            request.name(),
            receiver,
            extensions,
            request.typeArguments,
            true);
      }
    }
    if (members.isEmpty()) {
      new Unresolved(context.file).member(type, request.node);
      return Value.error(request.span);
    }
    return ofType(receiver, members, request);
  }

  /** The members that no metadata declares. */
  private @Nullable Meaning builtIn(Value receiver, Request request) {
    if (receiver.type() instanceof ArrayType array
        && array.rank() == 1
        && request.name().equals("Length")) {
      return new Value(
          request.span,
          new Length(context.types.of(Primitive.INT32), receiver.expression()),
          Mutability.READ_ONLY);
    }
    if (receiver.type() instanceof FunctionType function) {
      if (request.name().equals("Invoke")) {
        return new Methods(
            request.span, context.types, "Invoke", receiver, List.of(function), List.of(), false);
      }
      if (request.name().equals("AsDelegate") && !function.isDelegate()) {
        return new Value(
            request.span,
            new Adapters(context.conversions, context.frame.function)
                .asDelegate(receiver.expression()));
      }
    }
    return null;
  }

  /** As in C#, a call looks past a member that cannot be called, to the method that it hides. */
  private List<Member> lookUp(NamedType type, Request request) {
    List<Member> members = type.members(request.name());
    if (request.called && !members.isEmpty() && !isCallable(members.get(0))) {
      NamedType base = members.get(0).declaringType().base();
      List<Member> hidden = base == null ? List.of() : lookUp(base, request);
      if (!hidden.isEmpty() && isCallable(hidden.get(0))) {
        return hidden;
      }
    }
    return members;
  }

  private boolean isCallable(Member member) {
    if (member instanceof FieldSymbol field) {
      return context.types.signatureOf(field.type()) != null;
    }
    return !(member instanceof PropertySymbol property)
        || context.types.signatureOf(property.type()) != null;
  }

  private boolean hasUsable(List<Member> members, boolean called) {
    for (Member member : members) {
      if (!member.isStatic() && member.isPublic() && (!called || isCallable(member))) {
        return true;
      }
    }
    return false;
  }

  /** The imported extension methods that could take this receiver. */
  List<MethodSymbol> extensions(Value receiver, String name) {
    List<MethodSymbol> found = new ArrayList<>();
    for (Library.Effort effort : Library.Effort.values()) {
      for (String namespace :
          found.isEmpty() ? context.file.imports().visibleNamespaces() : List.<String>of()) {
        for (MethodSymbol method : context.types.library().extensions(namespace, name, effort)) {
          if (!found.contains(method)
              && context.conversions.overloads().receives(method, receiver.argument())) {
            found.add(method);
          }
        }
      }
    }
    return found;
  }

  private Meaning ofType(@Nullable Value receiver, List<Member> members, Request request) {
    Span place = request.node.nameSpan();
    Member first = members.get(0);
    if (!first.isPublic()) {
      return context.fail(BindMessage.HIDDEN_MEMBER.at(place, first.name(), first.declaringType()));
    }
    List<MethodSymbol> methods = new ArrayList<>(members.size());
    for (Member member : members) {
      if (member instanceof MethodSymbol method && method.isStatic() == (receiver == null)) {
        methods.add(method);
      }
    }
    if (!methods.isEmpty()) {
      return new Methods(
          request.span,
          context.types,
          request.name(),
          receiver,
          methods,
          request.typeArguments,
          false);
    }
    if (first.isStatic() != (receiver == null)) {
      BindMessage message =
          receiver == null ? BindMessage.INSTANCE_NEEDED : BindMessage.STATIC_THROUGH_VALUE;
      return context.fail(message.at(place, first.name(), first.declaringType()));
    }
    if (!request.typeArguments.isEmpty()) {
      return context.fail(BindMessage.NOT_GENERIC.at(request.span, request.name()));
    }
    UnusableType obstacle = first.obstacle();
    if (obstacle != null) {
      return context.fail(Unresolved.unusable(place, first.name(), obstacle));
    }
    if (first instanceof FieldSymbol field) {
      return field(receiver, field, request.span);
    }
    return first instanceof EventSymbol event
        ? new Event(request.span, receiver, event)
        : property(request.span, receiver, (PropertySymbol) first, List.of());
  }

  private Value field(@Nullable Value receiver, FieldSymbol field, Span span) {
    KnownValue constant = field.constant();
    if (constant != null) {
      return new Value(span, context.converter().constant(constant), Mutability.CONSTANT);
    }
    Mutability mutability =
        field.isReadOnly()
            ? Mutability.READ_ONLY
            : receiver != null && receiver.type().isValueType()
                ? receiver.mutability().ofPart()
                : Mutability.VARIABLE;
    return new Value(
        span, new FieldAccess(receiver == null ? null : receiver.expression(), field), mutability);
  }

  /** A property that returns a reference is a variable, and needs no setter. */
  Meaning property(
      Span span, @Nullable Value receiver, PropertySymbol symbol, List<BoundExpression> indices) {
    Property property = new Property(span, receiver, symbol, indices);
    return symbol.type() instanceof ByRefType ? read(property) : property;
  }

  Value read(Property property) {
    MethodSymbol getter = property.property().getter();
    if (getter == null) {
      return context.fail(BindMessage.WRITE_ONLY.at(property.span(), property.property().name()));
    }
    return CallBinder.resultOf(
        property.span(),
        new Call(getter, context.calls.receiver(property.receiver()), property.indices()));
  }
}
