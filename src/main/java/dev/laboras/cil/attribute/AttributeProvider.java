package dev.laboras.cil.attribute;

import dev.laboras.cil.signature.NamedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that custom attributes apply to. */
public interface AttributeProvider {
  /** Returns the attributes, in a list that may be edited. */
  List<CustomAttribute> customAttributes();

  /** Returns the first attribute of the top-level type {@code namespace.name}, or null. */
  default @Nullable CustomAttribute findAttribute(String namespace, String name) {
    for (CustomAttribute attribute : customAttributes()) {
      if (attribute.constructor().declaringType() instanceof NamedType type
          && type.is(namespace, name)) {
        return attribute;
      }
    }
    return null;
  }

  /** Returns whether there is an attribute of the top-level type {@code namespace.name}. */
  default boolean hasAttribute(String namespace, String name) {
    return findAttribute(namespace, name) != null;
  }
}
