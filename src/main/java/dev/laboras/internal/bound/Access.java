package dev.laboras.internal.bound;

/** Who may use a member of a {@link Unit}. */
public enum Access {
  PRIVATE,
  INTERNAL,
  PUBLIC
}
