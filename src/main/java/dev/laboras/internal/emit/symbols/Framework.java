package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.types.Library;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the class library that emitted code uses of its own accord. */
public final class Framework {
  private static final String COMPILER_SERVICES = "System.Runtime.CompilerServices";

  private final TypeSystem types;
  private final Imports imports;

  Framework(TypeSystem types, Imports imports) {
    this.types = types;
    this.imports = imports;
  }

  public TypeReference object() {
    return imports.reference(types.object());
  }

  public TypeReference system(String name) {
    return imports.reference(types.system(name));
  }

  /** The overload of {@code String.Concat} with these parameters. */
  public Method concat(List<TypeSignature> parameters) {
    MethodSignature signature = new MethodSignature(false, PrimitiveType.STRING, parameters);
    return new MethodReference(imports.reference(types.string()), "Concat", signature);
  }

  public Method initializeArray() {
    return new MethodReference(
        imports.reference(types.framework(COMPILER_SERVICES, "RuntimeHelpers")),
        "InitializeArray",
        MethodSignature.ofStatic(
            PrimitiveType.VOID, system("Array"), system("RuntimeFieldHandle")));
  }

  public Method blockCopy() {
    TypeSignature array = system("Array");
    TypeSignature offset = PrimitiveType.INT32;
    return new MethodReference(
        system("Buffer"),
        "BlockCopy",
        MethodSignature.ofStatic(PrimitiveType.VOID, array, offset, array, offset, offset));
  }

  /** The constructor that every delegate type has, from a target and a code pointer. */
  public static Method delegateConstructor(TypeSignature delegate) {
    MethodSignature signature =
        MethodSignature.ofInstance(
            PrimitiveType.VOID, PrimitiveType.OBJECT, PrimitiveType.NATIVE_INT);
    return new MethodReference(delegate, ".ctor", signature);
  }

  /**
   * The {@code Invoke} of the {@code Func} or {@code Action} with this signature, if there is one.
   */
  @Nullable Method standardInvoke(MethodSignature signature) {
    List<TypeSignature> arguments = new ArrayList<>(signature.parameters());
    List<TypeSignature> parameters = new ArrayList<>();
    while (parameters.size() < arguments.size()) {
      parameters.add(new GenericVariable(false, parameters.size()));
    }
    TypeSignature result = PrimitiveType.VOID;
    if (signature.returnsValue()) {
      result = new GenericVariable(false, arguments.size());
      arguments.add(signature.returnType());
    }
    String name =
        (signature.returnsValue() ? "Func" : "Action")
            + (arguments.isEmpty() ? "" : "`" + arguments.size());
    List<NamedType> found = types.library().findTypes("System", name, Library.Effort.LIKELY);
    if (found.isEmpty()) {
      return null;
    }
    TypeReference generic = imports.reference(found.get(found.size() - 1));
    TypeSignature type =
        arguments.isEmpty() ? generic : new GenericInstanceType(generic, arguments);
    return new MethodReference(type, Functor.INVOKE, new MethodSignature(true, result, parameters));
  }

  CustomAttribute compilerGenerated() {
    return marker(types.framework(COMPILER_SERVICES, "CompilerGeneratedAttribute"));
  }

  /** What the entry point of a program with windows needs for the clipboard and dialogs to work. */
  public CustomAttribute singleThreaded() {
    return marker(types.system("STAThreadAttribute"));
  }

  private CustomAttribute marker(NamedType type) {
    return CustomAttribute.of(
        new MethodReference(imports.reference(type), ".ctor", Members.NO_ARGUMENTS));
  }
}
