package dev.laboras.cil.internal.model;

/** The roles that a method can have in a property or an event (II.23.1.12). */
public final class Semantics {
  public static final int SETTER = 0x01;
  public static final int GETTER = 0x02;
  public static final int OTHER = 0x04;
  public static final int ADDER = 0x08;
  public static final int REMOVER = 0x10;
  public static final int RAISER = 0x20;

  private Semantics() {}
}
