package dev.laboras.cil.attribute;

/** A value that an attribute assigns to one of its fields, or else to a property. */
public record NamedArgument(boolean isField, String name, Argument argument) {}
