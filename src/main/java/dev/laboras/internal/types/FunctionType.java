package dev.laboras.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a function value. At run time it is a functor: an abstract class in {@link
 * #NAMESPACE} with {@code Invoke}, {@code AsDelegate} and a nested delegate type.
 *
 * <p>A program shares the functor of the first referenced assembly that has one for the signature,
 * and defines its own only when none has. The functors of further assemblies are function types
 * apart, which read the same and convert through adapters.
 */
public final class FunctionType implements Type, Callable {
  /** Where every assembly keeps its functors. */
  public static final String NAMESPACE = "Laboras.Functors";

  /** The name of the delegate type inside a functor. */
  public static final String DELEGATE_NAME = "Delegate";

  private final Type result;
  private final List<Type> parameters;
  private final @Nullable NamedType imported;
  private final FunctionType functor;
  private final FunctionType delegate;
  private final int size;

  FunctionType(Type result, List<Type> parameters, @Nullable NamedType imported) {
    this.result = result;
    this.parameters = List.copyOf(parameters);
    this.imported = imported;
    this.size = result.size() + Type.sizeWith(parameters);
    this.functor = this;
    this.delegate = new FunctionType(this);
  }

  private FunctionType(FunctionType functor) {
    this.result = functor.result;
    this.parameters = functor.parameters;
    this.imported = functor.imported;
    this.size = functor.size;
    this.functor = functor;
    this.delegate = this;
  }

  @Override
  public Type result() {
    return result;
  }

  @Override
  public List<Type> parameters() {
    return parameters;
  }

  /** The functor class of a referenced assembly, or null when the program must define it. */
  public @Nullable NamedType imported() {
    return imported;
  }

  /** This type, or for a nested delegate type the functor around it. */
  public FunctionType functor() {
    return functor;
  }

  /** The nested delegate type, which {@code AsDelegate} returns. */
  public FunctionType delegate() {
    return delegate;
  }

  @Override
  public boolean isDelegate() {
    return this == delegate;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isReference() {
    return true;
  }

  @Override
  public String toString() {
    return result + Spelling.list("(", parameters, ")") + (isDelegate() ? "." + DELEGATE_NAME : "");
  }
}
