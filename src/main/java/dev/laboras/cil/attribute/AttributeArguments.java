package dev.laboras.cil.attribute;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decoded value of a custom attribute: the constructor's arguments, then the named ones. */
public record AttributeArguments(List<Argument> fixed, List<NamedArgument> named) {
  /** Copies the lists. */
  public AttributeArguments {
    fixed = List.copyOf(fixed);
    named = List.copyOf(named);
  }

  /** Returns the value of the field or property with this name, or null if none is given. */
  public @Nullable Argument find(String name) {
    for (NamedArgument candidate : named) {
      if (candidate.name().equals(name)) {
        return candidate.argument();
      }
    }
    return null;
  }
}
