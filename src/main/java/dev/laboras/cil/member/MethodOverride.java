package dev.laboras.cil.member;

/** Says that {@code body} implements the virtual method {@code declaration}, whatever its name. */
public record MethodOverride(Method declaration, Method body) {}
