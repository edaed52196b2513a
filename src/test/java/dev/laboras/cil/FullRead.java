package dev.laboras.cil;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.resolve.Resolver;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes every part of a module, the blobs that stay encoded on a round trip included. */
public final class FullRead {
  private final ModuleDefinition module;
  private final Resolver resolver;

  private FullRead(ModuleDefinition module, Resolver resolver) {
    this.module = module;
    this.resolver = resolver;
  }

  /** Returns the disassembly. */
  public static String of(ModuleDefinition module, Resolver resolver) throws IOException {
    for (String namespace : module.namespaces()) {
      assertTrue(module.hasNamespace(namespace));
      for (String name : module.typeNames(namespace)) {
        module.findType(namespace, name);
        module.findExportedType(namespace, name);
      }
    }
    new FullRead(module, resolver).decodeBlobs();
    StringBuilder text = new StringBuilder();
    Disassembler.print(module, text);
    return text.toString();
  }

  private void decodeBlobs() {
    attributes(module);
    module.referenceAttributes().forEach(use -> use.attribute().decode(module, resolver));
    if (module.assembly() != null) {
      attributes(module.assembly());
      security(module.assembly().security());
    }
    for (TypeDefinition type : module.allTypes()) {
      attributes(type);
      security(type.security());
      type.genericParameters().forEach(this::attributes);
      type.properties().forEach(this::attributes);
      type.events().forEach(this::attributes);
      type.methods().forEach(this::method);
      for (FieldDefinition field : type.fields()) {
        attributes(field);
        marshal(field.marshal());
      }
    }
  }

  private void method(MethodDefinition method) {
    attributes(method);
    security(method.security());
    attributes(method.returnParameter());
    for (ParameterDefinition parameter : method.parameters()) {
      attributes(parameter);
      marshal(parameter.marshal());
    }
  }

  private void attributes(Definition definition) {
    definition.hasAttribute("System", "ObsoleteAttribute");
    definition.customAttributes().forEach(attribute -> attribute.decode(module, resolver));
  }

  private void security(List<SecurityDeclaration> declarations) {
    declarations.forEach(declaration -> declaration.decode(module, resolver));
  }

  private static void marshal(@Nullable Marshal marshal) {
    if (marshal != null) {
      marshal.decode();
    }
  }
}
