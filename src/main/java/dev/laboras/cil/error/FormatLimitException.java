package dev.laboras.cil.error;

import dev.laboras.cil.CilException;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A sound model is too big for the file format. */
public final class FormatLimitException extends CilException {
  private static final long serialVersionUID = 1;

  /** The limits of the format. */
  public enum Limit {
    LOCALS(0xFFFE, "locals in a method"),
    PARAMETERS(0xFFFF, "parameters of a method"),
    GENERIC_PARAMETERS(0xFFFF, "generic parameters"),
    STACK(0xFFFF, "values on the stack"),
    HANDLERS(0xFFFFFB / 24, "exception handlers in a method"),
    USER_STRINGS(0xFFFFFF, "bytes of string literals in a module"),
    ROWS(0xFFFFFF, "rows in a metadata table");

    private final int maximum;
    private final String unit;

    Limit(int maximum, String unit) {
      this.maximum = maximum;
      this.unit = unit;
    }

    /** Returns the most that the format holds. */
    public int maximum() {
      return maximum;
    }

    /** Returns what is counted, as a plural phrase. */
    public String unit() {
      return unit;
    }
  }

  private final Limit limit;
  private final transient @Nullable MethodDefinition method;

  /** Makes the exception for a limit, passed in a method if there is one. */
  public FormatLimitException(Limit limit, @Nullable MethodDefinition method) {
    super(
        (method == null ? "" : Spelling.nameOf(method) + ": ")
            + ("the format holds at most " + limit.maximum + " " + limit.unit));
    this.limit = limit;
    this.method = method;
  }

  /** Returns the limit that was passed. */
  public Limit limit() {
    return limit;
  }

  /** Returns the method that passed it, or null. */
  public @Nullable MethodDefinition method() {
    return method;
  }
}
