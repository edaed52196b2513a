package dev.laboras.cil.member;

import dev.laboras.cil.MethodDefinition;

/** A method of a property or an event, and what it does there. */
public record Accessor(Role role, MethodDefinition method) {
  /** What a method does for a property or an event (II.23.1.12). */
  public enum Role {
    SETTER(0x01),
    GETTER(0x02),
    OTHER(0x04),
    ADDER(0x08),
    REMOVER(0x10),
    RAISER(0x20);

    private final int code;

    Role(int code) {
      this.code = code;
    }

    /** Returns the role's bit in the {@code MethodSemantics} table. */
    public int code() {
      return code;
    }
  }
}
