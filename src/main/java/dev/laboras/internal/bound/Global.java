package dev.laboras.internal.bound;

import dev.laboras.internal.types.Type;
import org.jspecify.annotations.Nullable;

/** A static field of a unit. */
public final class Global {
  private final Unit unit;
  private final String name;
  private final Type type;
  private final Access access;
  private final BoundExpression.@Nullable Constant constant;
  private boolean initOnly;

  /**
   * A global with a {@code constant} has no storage: the tree holds its value wherever it is read.
   */
  public Global(
      Unit unit,
      String name,
      Type type,
      Access access,
      BoundExpression.@Nullable Constant constant) {
    this.unit = unit;
    this.name = name;
    this.type = type;
    this.access = access;
    this.constant = constant;
  }

  public Unit unit() {
    return unit;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Access access() {
    return access;
  }

  public BoundExpression.@Nullable Constant constant() {
    return constant;
  }

  /** Whether only the initializer of its unit assigns it. */
  public boolean isInitOnly() {
    return initOnly;
  }

  public void markInitOnly() {
    initOnly = true;
  }
}
