package dev.laboras.cil.attribute;

import dev.laboras.cil.signature.PrimitiveType;

/** The types that the arguments of custom attributes can have (II.23.3). */
public sealed interface ArgumentType {
  /** A number, a Boolean, a character or a string. */
  record Primitive(PrimitiveType type) implements ArgumentType {}

  /** A {@code System.Type}. */
  record TypeName() implements ArgumentType {}

  /** An {@code object}, which holds a value of any other of these types. */
  record Boxed() implements ArgumentType {}

  /** An enum, by the name that reflection gives it. */
  record Enumeration(String name, PrimitiveType underlying) implements ArgumentType {}

  /** A one-dimensional array. */
  record Vector(ArgumentType element) implements ArgumentType {}
}
