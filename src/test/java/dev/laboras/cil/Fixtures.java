package dev.laboras.cil;

import static dev.laboras.cil.signature.PrimitiveType.OBJECT;
import static dev.laboras.cil.signature.PrimitiveType.VOID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Modules for tests to read, built by Mono's compilers or by this library. */
public final class Fixtures {
  public static final AssemblyReference MSCORLIB = AssemblyReference.MSCORLIB;

  private static final Path SOURCES = Path.of("src/test/resources/cil");
  private static final Map<String, byte[]> BUILT = new HashMap<>();

  private Fixtures() {}

  /** Puts the program made from {@code features.cs} in a folder. */
  public static Path features(Path folder) throws IOException {
    Path note = Files.writeString(folder.resolve("note.txt"), "a note");
    Path file = folder.resolve("features.exe");
    Path source = SOURCES.resolve("features.cs");
    return build(file, "mcs", "-unsafe", "-resource:" + note + ",note", "-out:" + file, source);
  }

  /** Returns what that program prints, which its comments say. */
  public static String featuresOutput() throws IOException {
    return Files.readAllLines(SOURCES.resolve("features.cs")).stream()
        .filter(line -> line.startsWith("// out: "))
        .map(line -> line.substring("// out: ".length()) + "\n")
        .collect(Collectors.joining());
  }

  /** Puts the library made from {@code oddities.il} in a folder. */
  public static Path oddities(Path folder) throws IOException {
    Path file = folder.resolve("oddities.dll");
    return build(file, "ilasm", "/dll", "/output:" + file, SOURCES.resolve("oddities.il"));
  }

  private static synchronized Path build(Path file, Object... command) throws IOException {
    String name = file.getFileName().toString();
    if (!BUILT.containsKey(name)) {
      Command.of(command).output();
      BUILT.put(name, Files.readAllBytes(file));
    }
    return Files.write(file, BUILT.get(name));
  }

  public static ModuleDefinition mscorlib() throws IOException {
    return ModuleDefinition.read(Mono.framework().resolve("mscorlib.dll"));
  }

  public static ModuleDefinition library(String name) {
    return ModuleDefinition.newAssembly(name, Version.ZERO, ModuleKind.DLL);
  }

  public static TypeDefinition addClass(ModuleDefinition module, String name) {
    TypeDefinition type = new TypeDefinition("", name, TypeFlags.PUBLIC, OBJECT.in(MSCORLIB));
    module.types().add(type);
    return type;
  }

  public static MethodDefinition addMethod(
      TypeDefinition type, String name, MethodBody body, TypeSignature... parameters) {
    int flags = MethodFlags.PUBLIC | MethodFlags.STATIC;
    var method = new MethodDefinition(name, flags, MethodSignature.ofStatic(VOID, parameters));
    method.setBody(body);
    type.methods().add(method);
    return method;
  }

  public static FieldDefinition addField(TypeDefinition owner, String name, TypeSignature type) {
    var field = new FieldDefinition(name, FieldFlags.PUBLIC | FieldFlags.STATIC, type);
    owner.fields().add(field);
    return field;
  }

  /** Returns a program whose {@code Program::Main} has this body. */
  public static ModuleDefinition program(MethodBody body) {
    var module = ModuleDefinition.newAssembly("program", Version.ZERO, ModuleKind.CONSOLE);
    module.setEntryPoint(addMethod(addClass(module, "Program"), "Main", body));
    return module;
  }

  public static TypeReference system(String name) {
    return TypeReference.ofClass(MSCORLIB, "System", name);
  }

  public static Method constructor(TypeSignature type, TypeSignature... parameters) {
    return new MethodReference(type, ".ctor", MethodSignature.ofInstance(VOID, parameters));
  }

  public static Method write(TypeSignature type) {
    return new MethodReference(system("Console"), "Write", MethodSignature.ofStatic(VOID, type));
  }

  public static ModuleDefinition reread(ModuleDefinition module) {
    return ModuleDefinition.read(module.toBytes());
  }

  /** Verifies a program, runs it on every platform, and checks what it prints. */
  public static void assertPrints(String expected, ModuleDefinition module, Path folder)
      throws IOException {
    Path file = folder.resolve(module.name());
    module.write(file);
    for (Platform platform : Platform.all()) {
      platform.verify(file);
      assertEquals(expected, platform.program(file, List.of()).output(), platform.name());
    }
  }

  public static void assertContains(String part, String whole) {
    assertTrue(whole.contains(part), () -> "no '" + part + "' in: " + whole);
  }
}
