package dev.laboras.cil;

import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.model.Semantics;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event of a type: a name for some of its methods. */
public final class EventDefinition extends MemberDefinition {
  private boolean loaded;
  private @Nullable TypeSignature type;
  private @Nullable MethodDefinition adder;
  private @Nullable MethodDefinition remover;
  private @Nullable MethodDefinition raiser;
  private List<MethodDefinition> otherMethods = new ArrayList<>();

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
  public synchronized @Nullable MethodDefinition adder() {
    load();
    return adder;
  }

  /** Sets the method that adds a handler. */
  public synchronized void setAdder(@Nullable MethodDefinition adder) {
    load();
    this.adder = adder;
  }

  /** Returns the method that removes a handler, or null. */
  public synchronized @Nullable MethodDefinition remover() {
    load();
    return remover;
  }

  /** Sets the method that removes a handler. */
  public synchronized void setRemover(@Nullable MethodDefinition remover) {
    load();
    this.remover = remover;
  }

  /** Returns the method that raises the event, or null. */
  public synchronized @Nullable MethodDefinition raiser() {
    load();
    return raiser;
  }

  /** Sets the method that raises the event. */
  public synchronized void setRaiser(@Nullable MethodDefinition raiser) {
    load();
    this.raiser = raiser;
  }

  /** Returns any further methods, in a list that may be edited. */
  public synchronized List<MethodDefinition> otherMethods() {
    load();
    return otherMethods;
  }

  private void load() {
    if (!loaded) {
      type = origin.eventType(token());
      adder = origin.accessor(token(), Semantics.ADDER);
      remover = origin.accessor(token(), Semantics.REMOVER);
      raiser = origin.accessor(token(), Semantics.RAISER);
      otherMethods = origin.accessors(token(), Semantics.OTHER);
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return type() + " " + name();
  }
}
