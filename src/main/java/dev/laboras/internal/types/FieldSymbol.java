package dev.laboras.internal.types;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.member.Constant;
import org.jspecify.annotations.Nullable;

/** A field of a library type. */
public final class FieldSymbol implements Member {
  private final NamedType declaringType;
  private final FieldDefinition definition;
  private final Type type;

  FieldSymbol(NamedType declaringType, FieldDefinition definition) {
    this.declaringType = declaringType;
    this.definition = definition;
    this.type = declaringType.signatures().readValue(definition.type());
  }

  public FieldDefinition definition() {
    return definition;
  }

  public Type type() {
    return type;
  }

  public boolean isReadOnly() {
    return (definition.flags() & FieldFlags.INIT_ONLY) != 0;
  }

  /** The value of a literal field, which has no storage. */
  public @Nullable KnownValue constant() {
    Constant constant =
        (definition.flags() & FieldFlags.LITERAL) == 0 ? null : definition.constant();
    return constant == null ? null : KnownValue.of(declaringType.types(), constant, type);
  }

  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public NamedType declaringType() {
    return declaringType;
  }

  @Override
  public boolean isStatic() {
    return definition.isStatic();
  }

  @Override
  public boolean isPublic() {
    return definition.isPublic();
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return type.obstacle();
  }
}
