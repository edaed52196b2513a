package dev.laboras.internal.types;

import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.flags.GenericParameterFlags;
import dev.laboras.cil.member.AttributedType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A type parameter of a generic type or method, as declared. */
public final class TypeParameter implements Type {
  /** Which way a type argument may differ in a conversion. */
  public enum Variance {
    NONE,
    OUT,
    IN;

    /** This variance, seen from a place that itself has the variance {@code outer}. */
    public Variance within(Variance outer) {
      return this == NONE || outer == NONE ? NONE : this == outer ? OUT : IN;
    }
  }

  private final TypeSystem types;
  private final GenericParameter definition;
  private final int index;

  private TypeParameter(TypeSystem types, GenericParameter definition, int index) {
    this.types = types;
    this.definition = definition;
    this.index = index;
  }

  static List<TypeParameter> of(TypeSystem types, List<GenericParameter> definitions) {
    List<TypeParameter> parameters = new ArrayList<>(definitions.size());
    for (GenericParameter definition : definitions) {
      parameters.add(new TypeParameter(types, definition, parameters.size()));
    }
    return List.copyOf(parameters);
  }

  public int index() {
    return index;
  }

  public Variance variance() {
    return has(GenericParameterFlags.COVARIANT)
        ? Variance.OUT
        : has(GenericParameterFlags.CONTRAVARIANT) ? Variance.IN : Variance.NONE;
  }

  public boolean needsReference() {
    return has(GenericParameterFlags.REFERENCE_TYPE);
  }

  public boolean needsValue() {
    return has(GenericParameterFlags.VALUE_TYPE);
  }

  public boolean needsConstructor() {
    return has(GenericParameterFlags.DEFAULT_CONSTRUCTOR);
  }

  private boolean has(int flag) {
    return (definition.flags() & flag) != 0;
  }

  /** What an argument must inherit from, given all arguments of the type and the method. */
  public List<Type> bounds(List<Type> ofType, List<Type> ofMethod) {
    List<Type> bounds = new ArrayList<>();
    for (AttributedType constraint : definition.constraints()) {
      bounds.add(new Signatures(types, ofType, ofMethod).read(constraint.type()));
    }
    return bounds;
  }

  /** The constraints in words, given all arguments of the type and the method. */
  public String demands(List<Type> ofType, List<Type> ofMethod) {
    StringJoiner text = new StringJoiner(" and ");
    if (needsReference() || needsValue()) {
      text.add(needsValue() ? "a value type" : "a reference type");
    }
    for (Type bound : bounds(ofType, ofMethod)) {
      if (bound != types.system("ValueType")) {
        text.add("a kind of '" + bound + "'");
      }
    }
    if (needsConstructor() && !needsValue()) {
      text.add("creatable with no arguments");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return definition.name();
  }
}
