package dev.laboras.internal.types;

import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the members of one type, through inheritance, and remembers them.
 *
 * <p>An override in a class gives way to the declaration that it overrides, as in C#: the call is
 * virtual anyway, and only the declaration is sure to have both accessors of a property.
 */
final class MemberTable {
  private static final String CONSTRUCTOR = ".ctor";

  private final NamedType type;
  private final Map<String, List<Member>> byName = new ConcurrentHashMap<>();
  private volatile @Nullable List<PropertySymbol> indexers;

  MemberTable(NamedType type) {
    this.type = type;
  }

  List<Member> find(String name) {
    List<Member> known = byName.get(name);
    if (known == null) {
      List<Member> found = List.copyOf(search(name));
      known = byName.putIfAbsent(name, found);
      return known == null ? found : known;
    }
    return known;
  }

  List<MethodSymbol> constructors() {
    List<MethodSymbol> constructors = new ArrayList<>();
    for (Member member : find(CONSTRUCTOR)) {
      if (member instanceof MethodSymbol constructor && constructor.isPublic()) {
        constructors.add(constructor);
      }
    }
    return constructors;
  }

  List<PropertySymbol> indexers() {
    List<PropertySymbol> known = indexers;
    if (known == null) {
      List<PropertySymbol> found = new ArrayList<>();
      for (NamedType owner : owners()) {
        for (PropertyDefinition definition : owner.definition().properties()) {
          PropertySymbol indexer =
              definition.signature().parameters().isEmpty()
                  ? null
                  : PropertySymbol.of(owner, definition);
          if (indexer != null
              && indexer.isPublic()
              && !indexer.isStatic()
              && indexer.obstacle() == null
              && !givesWay(indexer)) {
            found.add(indexer);
          }
        }
      }
      known = List.copyOf(found);
      indexers = known;
    }
    return known;
  }

  /** The public names, for suggestions. */
  Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (NamedType owner : owners()) {
      TypeDefinition definition = owner.definition();
      definition.methods().stream()
          .filter(MethodDefinition::isPublic)
          .forEach(m -> names.add(m.name().replaceFirst("^(get|set|add|remove)_", "")));
      definition.fields().stream()
          .filter(FieldDefinition::isPublic)
          .forEach(f -> names.add(f.name()));
      definition.nestedTypes().stream()
          .filter(TypeDefinition::isPublic)
          .forEach(t -> names.add(Spelling.withoutArity(t.name())));
    }
    names.remove(CONSTRUCTOR);
    return names;
  }

  /** The types whose members this one has. An interface comes before those that it extends. */
  private List<NamedType> owners() {
    if (!type.isInterface()) {
      return type.lineage();
    }
    List<NamedType> owners = new ArrayList<>();
    for (NamedType contract : type.ancestors()) {
      int place = 0;
      while (place < owners.size() && !contract.ancestors().contains(owners.get(place))) {
        place++;
      }
      owners.add(place, contract);
    }
    owners.add(type.types().object());
    return owners;
  }

  private List<Member> search(String name) {
    List<Member> methods = new ArrayList<>();
    List<Member> overrides = new ArrayList<>();
    Member hidden = null;
    for (NamedType owner : name.equals(CONSTRUCTOR) ? List.of(type) : owners()) {
      int derived = methods.size();
      for (Member member : declared(owner, name, !methods.isEmpty())) {
        if (!member.isPublic()) {
          hidden = hidden == null ? member : hidden;
        } else if (member instanceof MethodSymbol method) {
          if (givesWay(method)) {
            overrides.add(method);
          } else if (!isHidden(method, methods.subList(0, derived)) && !isBridge(method)) {
            MethodSymbol override = twinOf(method, overrides);
            methods.add(override == null ? method : method.withDefaultsOf(override));
          }
        } else if (methods.isEmpty() && !givesWay(member)) {
          return List.of(member);
        }
      }
    }
    return methods.isEmpty() && hidden != null ? List.of(hidden) : methods;
  }

  private static List<Member> declared(NamedType owner, String name, boolean methodsOnly) {
    TypeDefinition definition = owner.definition();
    List<Member> members = new ArrayList<>();
    for (MethodDefinition method : definition.findMethods(name)) {
      members.add(new MethodSymbol(owner, method, List.of()));
    }
    if (methodsOnly || !members.isEmpty()) {
      return members;
    }
    FieldDefinition field = definition.findField(name);
    if (field != null) {
      members.add(new FieldSymbol(owner, field));
    }
    PropertyDefinition property = definition.findProperty(name);
    if (property != null && property.signature().parameters().isEmpty()) {
      addIfSound(members, PropertySymbol.of(owner, property));
    }
    EventDefinition event = definition.findEvent(name);
    if (event != null) {
      addIfSound(members, EventSymbol.of(owner, event));
    }
    return members;
  }

  private static void addIfSound(List<Member> members, @Nullable Member member) {
    if (member != null) {
      members.add(member);
    }
  }

  private boolean givesWay(Member member) {
    Member accessor =
        member instanceof PropertySymbol property
            ? property.signature()
            : member instanceof EventSymbol event ? event.adder() : member;
    return accessor instanceof MethodSymbol method
        && method.isOverride()
        && !method.declaringType().isValueType()
        && !method.declaringType().isInterface()
        && type.missingAncestor() == null
        && isDeclaredAbove(method);
  }

  /** A virtual method that takes no new slot may still be the first of its name. */
  private static boolean isDeclaredAbove(MethodSymbol method) {
    NamedType base = method.declaringType().base();
    return base != null && twinOf(method, base.members(method.name())) != null;
  }

  /** An interface hides only the methods of those that it extends, not of its siblings. */
  private static boolean isHidden(MethodSymbol method, List<Member> derived) {
    MethodSymbol twin = twinOf(method, derived);
    NamedType owner = method.declaringType();
    return twin != null
        && (!owner.isInterface() || twin.declaringType().ancestors().contains(owner));
  }

  /** The first of the others that has the same signature. */
  private static @Nullable MethodSymbol twinOf(MethodSymbol method, List<Member> others) {
    for (Member member : others) {
      if (member instanceof MethodSymbol other
          && other.isPublic()
          && other.typeParameters().size() == method.typeParameters().size()
          && method.parameters().equals(other.parametersWith(method.typeParameters()))) {
        return other;
      }
    }
    return null;
  }

  /** The overload that a library of ours has so that C# can pass it lambdas. */
  private static boolean isBridge(MethodSymbol method) {
    for (Type parameter : method.parameters()) {
      if (parameter instanceof FunctionType && parameter.isDelegate()) {
        return method
            .definition()
            .hasAttribute(CompilerServices.NAMESPACE, "CompilerGeneratedAttribute");
      }
    }
    return false;
  }
}
