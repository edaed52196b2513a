package dev.laboras.cil;

import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** An event of a type: a name for some of its methods. */
public final class EventDefinition extends AccessorOwner {
  private boolean loaded;
  private @Nullable TypeSignature type;

  /** Makes an event of a delegate type. */
  public EventDefinition(String name, int flags, TypeSignature type) {
    this(Origin.NONE, 0, name, flags);
    this.type = type;
    loaded = true;
  }

  EventDefinition(Origin origin, int token, String name, int flags) {
    super(origin, token, name, flags);
  }

  /** Returns the delegate type, or null. */
  public synchronized @Nullable TypeSignature type() {
    load();
    return type;
  }

  /** Sets the delegate type. */
  public synchronized void setType(@Nullable TypeSignature type) {
    load();
    this.type = type;
  }

  /** Returns the method that adds a handler, or null. */
  public @Nullable MethodDefinition adder() {
    return accessor(Accessor.Role.ADDER);
  }

  /** Sets the method that adds a handler. */
  public void setAdder(@Nullable MethodDefinition adder) {
    setAccessor(Accessor.Role.ADDER, adder);
  }

  /** Returns the method that removes a handler, or null. */
  public @Nullable MethodDefinition remover() {
    return accessor(Accessor.Role.REMOVER);
  }

  /** Sets the method that removes a handler. */
  public void setRemover(@Nullable MethodDefinition remover) {
    setAccessor(Accessor.Role.REMOVER, remover);
  }

  /** Returns the method that raises the event, or null. */
  public @Nullable MethodDefinition raiser() {
    return accessor(Accessor.Role.RAISER);
  }

  /** Sets the method that raises the event. */
  public void setRaiser(@Nullable MethodDefinition raiser) {
    setAccessor(Accessor.Role.RAISER, raiser);
  }

  private void load() {
    if (!loaded) {
      type = origin.eventType(token());

      loaded = true;
    }
  }

  @Override
  public String toString() {
    return type() + " " + name();
  }
}
