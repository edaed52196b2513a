package dev.laboras.cil.error;

import dev.laboras.cil.CilException;
import dev.laboras.cil.MethodDefinition;
import org.jspecify.annotations.Nullable;

/** A model makes no sense as it stands: a wrong stack, an unmarked label, a member of no type. */
public final class InvalidModuleException extends CilException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable MethodDefinition method;

  /** Makes the exception for a problem outside any method. */
  public InvalidModuleException(String problem) {
    super(problem);
    this.method = null;
  }

  /** Makes the exception for a problem in a method. */
  public InvalidModuleException(MethodDefinition method, String problem) {
    super(method + ": " + problem);
    this.method = method;
  }

  /** Returns the method at fault, or null. */
  public @Nullable MethodDefinition method() {
    return method;
  }
}
