package dev.laboras.cil.internal.text;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.Blob;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Implementation;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.manifest.Win32Resource;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.ModuleReference;
import java.io.IOException;
import java.util.HexFormat;
import java.util.UUID;

/** Prints what a module holds besides its types. */
public final class ManifestPrinter {
  private final Listing out;

  public ManifestPrinter(Listing out) {
    this.out = out;
  }

  public void print(ModuleDefinition module) throws IOException {
    for (ModuleReference other : module.moduleReferences()) {
      out.line(".module extern " + Spelling.name(other.name()));
    }
    for (AssemblyReference assembly : module.assemblyReferences()) {
      out.open(".assembly extern " + Spelling.name(assembly.name()));
      identity(
          ".publickeytoken", assembly.publicKeyToken(), assembly.version(), assembly.culture());
      out.close();
    }
    AssemblyDefinition assembly = module.assembly();
    if (assembly != null) {
      out.open(".assembly " + Spelling.name(assembly.name()));
      out.attributes(assembly);
      out.security(assembly.security());
      identity(".publickey", assembly.publicKey(), assembly.version(), assembly.culture());
      out.close();
    }
    for (FileReference file : module.files()) {
      String kind = file.hasMetadata() ? "" : "nometadata ";
      out.line(
          ".file " + kind + Spelling.name(file.name()) + " .hash = " + Spelling.bytes(file.hash()));
    }
    for (ExportedType type : module.exportedTypes()) {
      String kind = (type.flags() & TypeFlags.FORWARDER) != 0 ? "forwarder " : "";
      out.open(".class extern " + kind + Spelling.name(type.namespace(), type.name()));
      out.attributes(type);
      out.line(place(type.implementation()));
      out.close();
    }
    printResources(module);
    out.line(".module " + Spelling.name(module.name()));
    out.attributes(module);
    out.line(".corflags 0x" + HexFormat.of().toHexDigits(module.settings().runtimeFlags()));
    UUID mvid = module.mvid();
    String id = mvid == null ? "" : ", MVID " + mvid;
    out.line("// " + module.kind() + " for " + module.settings().machine() + id);
  }

  private void identity(String directive, Blob key, Version version, String culture)
      throws IOException {
    if (!key.isEmpty()) {
      out.line(directive + " = " + Spelling.bytes(key));
    }
    out.line(".ver " + version.toString().replace('.', ':'));
    if (!culture.isEmpty()) {
      out.line(".locale " + Spelling.quoted(culture, '"'));
    }
  }

  private void printResources(ModuleDefinition module) throws IOException {
    for (Resource resource : module.resources()) {
      String access = resource.isPublic() ? "public " : "private ";
      out.open(".mresource " + access + Spelling.name(resource.name()));
      out.attributes(resource);
      if (resource instanceof Resource.Linked linked) {
        boolean inFile = linked.implementation() instanceof FileReference;
        out.line(place(linked.implementation()) + (inFile ? " at " + linked.offset() : ""));
      } else {
        out.line("// " + ((Resource.Embedded) resource).data().length() + " bytes");
      }
      out.close();
    }
    for (Win32Resource resource : module.win32Resources()) {
      String name = Spelling.quoted(resource.type() + "/" + resource.name(), '\'');
      out.line("// Win32 resource " + name + ", " + resource.data().length() + " bytes");
    }
  }

  private static String place(Implementation implementation) {
    if (implementation instanceof ExportedType outer) {
      return ".class extern " + Spelling.name(outer.namespace(), outer.name());
    }
    String directive = implementation instanceof FileReference ? ".file " : ".assembly extern ";
    return directive + Spelling.name(implementation.name());
  }
}
