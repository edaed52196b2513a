package dev.laboras.cil.member;

import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;

/** An implemented interface or a generic constraint, with the attributes on that use of it. */
public record AttributedType(TypeSignature type, List<CustomAttribute> customAttributes)
    implements AttributeProvider {
  /** Starts with no attributes, in a list that takes some. */
  public AttributedType(TypeSignature type) {
    this(type, new ArrayList<>());
  }
}
