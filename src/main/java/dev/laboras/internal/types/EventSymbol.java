package dev.laboras.internal.types;

import dev.laboras.cil.EventDefinition;
import org.jspecify.annotations.Nullable;

/** An event of a library type. Each accessor takes one handler. */
public record EventSymbol(String name, MethodSymbol adder, MethodSymbol remover) implements Member {
  /** Returns null for an event whose accessors make no sense. */
  static @Nullable EventSymbol of(NamedType owner, EventDefinition definition) {
    MethodSymbol adder = PropertySymbol.accessor(owner, definition.adder());
    MethodSymbol remover = PropertySymbol.accessor(owner, definition.remover());
    return adder != null
            && remover != null
            && adder.parameters().size() == 1
            && remover.parameters().size() == 1
        ? new EventSymbol(definition.name(), adder, remover)
        : null;
  }

  @Override
  public NamedType declaringType() {
    return adder.declaringType();
  }

  @Override
  public boolean isStatic() {
    return adder.isStatic();
  }

  @Override
  public boolean isPublic() {
    return adder.isPublic();
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return adder.obstacle();
  }
}
