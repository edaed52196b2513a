package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name can stand for that is not a value. */
public sealed interface Entity {
  /**
   * The namespaces that one name reaches, as {@code Text} does through two imports.
   *
   * @param hidden a type or file of the same name, which is meant where no namespace can be
   */
  record Namespace(List<String> names, @Nullable Entity hidden) implements Entity {
    @Override
    public String toString() {
      return names.get(0);
    }
  }

  record TypeName(Type type) implements Entity {
    @Override
    public String toString() {
      return type instanceof NamedType named ? named.qualifiedName() : type.toString();
    }
  }

  /** The class that a source file becomes. */
  record File(FileScope scope) implements Entity {
    @Override
    public String toString() {
      return scope.unit().toString();
    }
  }

  /** Several types that a name fits equally. */
  record Clash(List<Entity> candidates) implements Entity {}

  /** This entity, or for a namespace the type that it hides. */
  default Entity preferType() {
    return this instanceof Namespace namespace && namespace.hidden != null
        ? namespace.hidden
        : this;
  }

  /** The word for this in a message. */
  default String kind() {
    return this instanceof Namespace ? "namespace" : this instanceof File ? "file" : "type";
  }
}
