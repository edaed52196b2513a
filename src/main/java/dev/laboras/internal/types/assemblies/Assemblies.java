package dev.laboras.internal.types.assemblies;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.resolve.ModuleLocator;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.ErrorCode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The assemblies of one compilation. A program can name the types of the visible ones: its
 * references and the core library, and on .NET the whole framework. Any other assembly beside them
 * is opened when a signature leads there.
 */
public final class Assemblies implements ModuleLocator {
  private static final String DLL = ".dll";
  private static final String PRIVATE_PREFIX = "System.Private.";

  /** Facades of .NET that exist for old programs alone, and forward half the framework. */
  private static final Set<String> LEGACY =
      Set.of(
          "mscorlib",
          "netstandard",
          "System",
          "System.Core",
          "System.Xml",
          "System.Data",
          "System.Net",
          "System.Numerics",
          "System.Security",
          "System.Drawing");

  private final Path framework;
  private final List<Path> folders = new ArrayList<>();
  private final List<ModuleDefinition> references = new ArrayList<>();
  private final Map<String, Optional<ModuleDefinition>> opened = new HashMap<>();
  private final Map<NamedType, TypeDefinition> resolved = new ConcurrentHashMap<>();
  private final Map<Object, AssemblyReference> homes = new ConcurrentHashMap<>();
  private final Resolver resolver = new Resolver(this);
  private final ModuleDefinition core;
  private final ModuleDefinition definingCore;
  private final boolean isDotNet;
  private final Set<String> frameworkNames;
  private volatile @Nullable List<ModuleDefinition> visible;

  private Assemblies(Path framework, List<Path> files) {
    this.framework = framework;
    folders.add(framework);
    folders.add(framework.resolve("Facades"));
    for (Path file : files) {
      ModuleDefinition module = read(file);
      if (opened.putIfAbsent(nameOf(module), Optional.of(module)) == null) {
        references.add(module);
        folders.add(file.toAbsolutePath().resolveSibling(""));
      }
    }
    ModuleDefinition classic = named("mscorlib");
    isDotNet = classic == null || classic.findType("System", "Object") == null;
    ModuleDefinition found = isDotNet ? named("System.Runtime") : classic;
    TypeDefinition object = found == null ? null : exported(found, "System", "Object");
    if (found == null || object == null) {
      throw incomplete("System.Object");
    }
    core = found;
    definingCore = object.module();
    frameworkNames = isDotNet ? list(framework) : Set.of();
    // Naming a private assembly of the framework would show every type twice.
    references.removeIf(module -> module == found || nameOf(module).startsWith(PRIVATE_PREFIX));
  }

  /** Opens the references and the core library, and nothing else yet. */
  public static Assemblies open(Path framework, List<Path> references) {
    return new Assemblies(framework, references);
  }

  /** The failure for a framework that lacks something which all compiled code relies on. */
  public static DiagnosticException incomplete(String what) {
    return new DiagnosticException(
        new Diagnostic(
            ErrorCode.FRAMEWORK_NOT_FOUND, null, "the framework is incomplete: it has no " + what));
  }

  public boolean isDotNet() {
    return isDotNet;
  }

  /** The assemblies that the user named, the core library aside. */
  public List<ModuleDefinition> references() {
    return Collections.unmodifiableList(references);
  }

  public boolean isCore(TypeDefinition type) {
    return type.module() == definingCore;
  }

  /** The visible assemblies that most probably hold a name: on .NET, those named after it. */
  public List<ModuleDefinition> likely(String fullName) {
    List<ModuleDefinition> modules = new ArrayList<>(references);
    modules.add(core);
    for (int end = isDotNet ? fullName.length() : 0;
        end > 0;
        end = fullName.lastIndexOf('.', end - 1)) {
      String name = fullName.substring(0, end);
      if (frameworkNames.contains(name) && !LEGACY.contains(name)) {
        addVisible(modules, name);
      }
    }
    return modules;
  }

  /** Every visible assembly, which opens them all. The legacy facades come last. */
  public List<ModuleDefinition> visible() {
    List<ModuleDefinition> modules = visible;
    if (modules == null) {
      modules = likely("");
      for (boolean legacy : new boolean[] {false, true}) {
        for (String name : frameworkNames) {
          if (LEGACY.contains(name) == legacy) {
            addVisible(modules, name);
          }
        }
      }
      visible = modules;
    }
    return modules;
  }

  /** The assemblies of the framework that a program would have to reference to use. */
  List<ModuleDefinition> unreferenced() {
    List<ModuleDefinition> modules = new ArrayList<>();
    for (String name : isDotNet ? Set.<String>of() : list(framework)) {
      addVisible(modules, name);
    }
    modules.removeAll(visible());
    return modules;
  }

  private void addVisible(List<ModuleDefinition> modules, String name) {
    ModuleDefinition module = name.startsWith(PRIVATE_PREFIX) ? null : named(name);
    if (module != null && !modules.contains(module)) {
      modules.add(module);
    }
  }

  /** The top-level type that a module defines or forwards, if it can be found. */
  public @Nullable TypeDefinition exported(ModuleDefinition module, String namespace, String name) {
    TypeDefinition defined = module.findType(namespace, name);
    return defined != null || module.findExportedType(namespace, name) == null
        ? defined
        : resolve(TypeReference.ofClass(module, namespace, name));
  }

  /** A type that every framework has. */
  public TypeDefinition require(String namespace, String name) {
    TypeDefinition type = exported(core, namespace, name);
    for (int i = 0; type == null && i < visible().size(); i++) {
      type = exported(visible().get(i), namespace, name);
    }
    if (type == null) {
      throw incomplete(namespace + "." + name);
    }
    return type;
  }

  /** The definition behind a name, or null when it or its assembly is missing. */
  public @Nullable TypeDefinition resolve(NamedType type) {
    TypeDefinition known =
        type instanceof TypeDefinition definition ? definition : resolved.get(type);
    if (known == null) {
      try {
        known = resolver.resolve(type);
      } catch (ResolutionException missing) {
        return null;
      }
      resolved.put(type, known);
    }
    return known;
  }

  /**
   * The assembly that defines a type or, when that is private to .NET, a facade that exports it.
   */
  public AssemblyReference home(TypeDefinition type) {
    TypeDefinition outer = type.declaringType();
    if (outer != null) {
      return home(outer);
    }
    boolean isPrivate = isDotNet && nameOf(type.module()).startsWith(PRIVATE_PREFIX);
    Object key = isPrivate ? type : type.module();
    AssemblyReference known = homes.get(key);
    if (known == null) {
      ModuleDefinition facade = isPrivate ? facadeOf(type, likely(type.fullName())) : type.module();
      facade = facade != null ? facade : facadeOf(type, visible());
      known = requireNonNull((facade != null ? facade : type.module()).assembly()).toReference();
      homes.put(key, known);
    }
    return known;
  }

  private @Nullable ModuleDefinition facadeOf(
      TypeDefinition type, List<ModuleDefinition> candidates) {
    for (ModuleDefinition module : candidates) {
      if (!references.contains(module) && exported(module, type.namespace(), type.name()) == type) {
        return module;
      }
    }
    return null;
  }

  @Override
  public @Nullable ModuleDefinition locate(AssemblyReference assembly) {
    return named(assembly.name());
  }

  /** Opens an assembly by its simple name. Files that are not assemblies are passed over. */
  private synchronized @Nullable ModuleDefinition named(String name) {
    Optional<ModuleDefinition> known = opened.get(name);
    if (known == null) {
      known = Optional.ofNullable(search(name));
      opened.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable ModuleDefinition search(String name) {
    // The name comes from another file's metadata, so it must not be able to leave the folders.
    if (name.indexOf('/') >= 0 || name.indexOf('\\') >= 0) {
      return null;
    }
    for (Path folder : folders) {
      try {
        Path file = folder.resolve(name + DLL);
        ModuleDefinition module = Files.isRegularFile(file) ? ModuleDefinition.read(file) : null;
        if (module != null && module.assembly() != null) {
          return module;
        }
      } catch (BadImageException problem) {
        if (problem.reason() == BadImageException.Reason.DAMAGED) {
          throw problem;
        }
      } catch (IOException | InvalidPathException unreadable) {
        return null;
      }
    }
    return null;
  }

  private static ModuleDefinition read(Path file) {
    try {
      ModuleDefinition module = ModuleDefinition.read(file);
      if (module.assembly() == null) {
        throw new BadImageException(
            BadImageException.Reason.DAMAGED,
            file.toString(),
            "Assembly table",
            "it is a module with no manifest");
      }
      return module;
    } catch (IOException e) {
      throw new DiagnosticException(
          new Diagnostic(
              ErrorCode.REFERENCE_NOT_FOUND, null, "cannot read the reference '" + file + "'"));
    }
  }

  private static String nameOf(ModuleDefinition module) {
    return requireNonNull(module.assembly()).name();
  }

  private static Set<String> list(Path folder) {
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.endsWith(DLL)) {
          names.add(name.substring(0, name.length() - DLL.length()));
        }
      }
    } catch (IOException e) {
      throw new DiagnosticException(
          new Diagnostic(
              ErrorCode.FRAMEWORK_NOT_FOUND,
              null,
              "cannot list the framework folder '" + folder + "'"));
    }
    return names;
  }
}
