package dev.laboras.cil.attribute;

import dev.laboras.cil.Blob;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.internal.blob.AttributeDecoder;
import dev.laboras.cil.internal.blob.AttributeEncoder;
import dev.laboras.cil.resolve.Resolver;
import java.util.ArrayList;
import java.util.List;

/**
 * A set of permissions, and what to do about it (II.22.11).
 *
 * @param action the value of a {@code System.Security.Permissions.SecurityAction}
 * @param permissions the encoded set: attributes, or the XML of .NET 1
 */
public record SecurityDeclaration(
    int action, Blob permissions, List<CustomAttribute> customAttributes)
    implements AttributeProvider {

  /** One attribute of a set, with its type's name as reflection spells it. */
  public record Permission(String typeName, List<NamedArgument> properties) {}

  /** Makes a declaration from permission attributes. */
  public static SecurityDeclaration of(int action, List<Permission> permissions) {
    return new SecurityDeclaration(action, AttributeEncoder.encode(permissions), new ArrayList<>());
  }

  /**
   * Decodes a declaration in {@code module}. XML comes as a {@code PermissionSetAttribute}.
   *
   * @throws BadImageException if the set is damaged
   */
  public List<Permission> decode(ModuleDefinition module, Resolver resolver) {
    return AttributeDecoder.decode(permissions, module, resolver);
  }
}
