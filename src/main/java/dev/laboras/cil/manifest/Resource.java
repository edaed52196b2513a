package dev.laboras.cil.manifest;

import dev.laboras.cil.Blob;
import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import java.util.ArrayList;
import java.util.List;

/** A managed resource. */
public sealed interface Resource extends AttributeProvider {
  /** Returns the name that code asks for. */
  String name();

  /** Returns whether other assemblies may use it. */
  boolean isPublic();

  /** A resource whose bytes are in the image. */
  record Embedded(String name, boolean isPublic, Blob data, List<CustomAttribute> customAttributes)
      implements Resource {
    /** Makes a public resource with no attributes. */
    public Embedded(String name, Blob data) {
      this(name, true, data, new ArrayList<>());
    }
  }

  /** A resource in another assembly, or at an offset in another file. */
  record Linked(
      String name,
      boolean isPublic,
      Implementation implementation,
      int offset,
      List<CustomAttribute> customAttributes)
      implements Resource {}
}
