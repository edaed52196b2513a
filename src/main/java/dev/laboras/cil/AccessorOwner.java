package dev.laboras.cil;

import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.member.Accessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property or an event: a name for some methods of its type. */
public abstract sealed class AccessorOwner extends MemberDefinition
    permits PropertyDefinition, EventDefinition {
  private @Nullable List<Accessor> accessors;

  AccessorOwner(Origin origin, int token, String name, int flags) {
    super(origin, token, name, flags);
  }

  /** Returns all the methods with their roles, in a list that may be edited. */
  public final synchronized List<Accessor> accessors() {
    if (accessors == null) {
      accessors = origin.accessors(token());
    }
    return accessors;
  }

  final @Nullable MethodDefinition accessor(Accessor.Role role) {
    int index = indexOf(role);
    return index < 0 ? null : accessors().get(index).method();
  }

  final void setAccessor(Accessor.Role role, @Nullable MethodDefinition method) {
    int index = indexOf(role);
    if (index >= 0) {
      accessors().remove(index);
    }
    if (method != null) {
      accessors().add(index >= 0 ? index : accessors().size(), new Accessor(role, method));
    }
  }

  private int indexOf(Accessor.Role role) {
    List<Accessor> all = accessors();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).role() == role) {
        return i;
      }
    }
    return -1;
  }
}
