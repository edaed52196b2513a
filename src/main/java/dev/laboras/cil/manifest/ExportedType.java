package dev.laboras.cil.manifest;

import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.signature.AssemblyReference;
import java.util.ArrayList;
import java.util.List;

/**
 * A type that an assembly offers but its first module does not define.
 *
 * @param flags a combination of {@link TypeFlags}; {@code FORWARDER} for a top-level forwarder
 * @param implementation the {@link AssemblyReference} that it moved to, the {@link FileReference}
 *     that defines it, or the {@link ExportedType} that it is nested in
 * @param typeHint its token in that file, or 0
 */
public record ExportedType(
    String namespace,
    String name,
    int flags,
    Implementation implementation,
    int typeHint,
    List<CustomAttribute> customAttributes)
    implements Implementation, AttributeProvider {

  /** Returns a forwarder to another assembly. */
  public static ExportedType forwarder(String namespace, String name, AssemblyReference target) {
    return new ExportedType(namespace, name, TypeFlags.FORWARDER, target, 0, new ArrayList<>());
  }

  /** Returns the entry for a type nested in this one. */
  public ExportedType nested(String nestedName) {
    return new ExportedType("", nestedName, 0, this, 0, new ArrayList<>());
  }
}
