package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The signature of a method, a call site, a function pointer or a property.
 *
 * @param parameters without {@code this}, unless {@code explicitThis}
 * @param fixedParameters how many parameters precede the extra arguments of a vararg call; the
 *     number of parameters anywhere else
 */
public record MethodSignature(
    boolean hasThis,
    boolean explicitThis,
    CallingConvention convention,
    int genericArity,
    TypeSignature returnType,
    List<TypeSignature> parameters,
    int fixedParameters) {

  /** Copies the parameters. */
  public MethodSignature {
    parameters = List.copyOf(parameters);
    Objects.checkIndex(fixedParameters, parameters.size() + 1);
  }

  /** Makes an ordinary managed signature. */
  public MethodSignature(
      boolean hasThis, TypeSignature returnType, List<TypeSignature> parameters) {
    this(hasThis, false, CallingConvention.DEFAULT, 0, returnType, parameters, parameters.size());
  }

  /** Returns the signature of a static method. */
  public static MethodSignature ofStatic(TypeSignature returnType, TypeSignature... parameters) {
    return new MethodSignature(false, returnType, List.of(parameters));
  }

  /** Returns the signature of an instance method or a constructor. */
  public static MethodSignature ofInstance(TypeSignature returnType, TypeSignature... parameters) {
    return new MethodSignature(true, returnType, List.of(parameters));
  }

  /** Returns this signature with a number of generic parameters. */
  public MethodSignature withGenericArity(int arity) {
    return new MethodSignature(
        hasThis, explicitThis, convention, arity, returnType, parameters, fixedParameters);
  }

  /** Returns this signature with another calling convention. */
  public MethodSignature withConvention(CallingConvention other) {
    return new MethodSignature(
        hasThis, explicitThis, other, genericArity, returnType, parameters, fixedParameters);
  }

  /** Returns the signature of a call that passes these extra arguments to a vararg method. */
  public MethodSignature withExtraArguments(TypeSignature... extra) {
    List<TypeSignature> all = new ArrayList<>(parameters.subList(0, fixedParameters));
    Collections.addAll(all, extra);
    return new MethodSignature(
        hasThis, explicitThis, convention, genericArity, returnType, all, fixedParameters);
  }

  /** Returns how many values a call takes from the stack, {@code this} included. */
  public int argumentCount() {
    return parameters.size() + (hasThis && !explicitThis ? 1 : 0);
  }

  /** Returns whether a call leaves a value on the stack. */
  public boolean returnsValue() {
    return returnType.unmodified() != PrimitiveType.VOID;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodSignature that
        && hasThis == that.hasThis
        && explicitThis == that.explicitThis
        && convention == that.convention
        && genericArity == that.genericArity
        && fixedParameters == that.fixedParameters
        && returnType.equals(that.returnType)
        && parameters.equals(that.parameters);
  }

  @Override
  public int hashCode() {
    return returnType.hashCode() * 31 + parameters.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
