package dev.laboras.internal.emit.symbols;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.FieldReference;
import dev.laboras.cil.member.GenericMethod;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.FieldSymbol;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Spells types and library members for the assembly being made. A library's type is always named
 * through its public assembly, also within the signatures that its members declare.
 */
final class Imports {
  private final TypeSystem types;
  private final Symbols symbols;
  private final Map<Type, TypeSignature> signatures = new ConcurrentHashMap<>();
  private final Map<TypeDefinition, TypeReference> references = new ConcurrentHashMap<>();
  private final Map<MethodSymbol, Method> methods = new ConcurrentHashMap<>();
  private final Map<FieldSymbol, Field> fields = new ConcurrentHashMap<>();

  Imports(TypeSystem types, Symbols symbols) {
    this.types = types;
    this.symbols = symbols;
    signatures.put(types.voidType(), PrimitiveType.VOID);
    signatures.put(types.object(), PrimitiveType.OBJECT);
    signatures.put(types.string(), PrimitiveType.STRING);
    signatures.put(types.system("IntPtr"), PrimitiveType.NATIVE_INT);
    signatures.put(types.system("UIntPtr"), PrimitiveType.NATIVE_UINT);
  }

  static PrimitiveType primitive(Primitive primitive) {
    return requireNonNull(PrimitiveType.ofSystemName(primitive.systemName()));
  }

  TypeSignature type(Type type) {
    TypeSignature known = signatures.get(type);
    return known != null ? known : remember(signatures, type, spell(type));
  }

  List<TypeSignature> types(List<Type> list) {
    TypeSignature[] spelt = new TypeSignature[list.size()];
    for (int i = 0; i < spelt.length; i++) {
      spelt[i] = type(list.get(i));
    }
    return List.of(spelt);
  }

  TypeSignature token(Type type) {
    TypeSignature signature = type(type);
    return signature instanceof PrimitiveType ? reference((NamedType) type) : signature;
  }

  private TypeSignature spell(Type type) {
    if (type.primitive() != null) {
      return primitive(type.primitive());
    }
    if (type instanceof NamedType named) {
      return named.typeArguments().isEmpty()
          ? reference(named)
          : new GenericInstanceType(reference(named), types(named.typeArguments()));
    }
    if (type instanceof ArrayType array) {
      TypeSignature element = type(array.element());
      return array.rank() == 1 ? element.vector() : new MultiArrayType(element, array.rank());
    }
    if (type instanceof FunctionType function) {
      Functor functor = symbols.functor(function);
      return function.isDelegate() ? functor.delegate() : functor.type();
    }
    if (type instanceof ByRefType pointer) {
      return type(pointer.element()).byReference();
    }
    throw new IllegalArgumentException("no value has the type " + type);
  }

  TypeReference reference(NamedType type) {
    return reference(type.definition());
  }

  private TypeReference reference(TypeDefinition type) {
    TypeReference known = references.get(type);
    if (known != null) {
      return known;
    }
    TypeDefinition outer = type.declaringType();
    ResolutionScope scope = outer != null ? reference(outer) : types.home(type);
    TypeReference.Kind kind =
        type.isValueType() ? TypeReference.Kind.VALUE_TYPE : TypeReference.Kind.CLASS;
    return remember(
        references, type, new TypeReference(scope, type.namespace(), type.name(), kind));
  }

  Method method(MethodSymbol symbol) {
    Method known = methods.get(symbol);
    if (known != null) {
      return known;
    }
    MethodSignature declared = symbol.definition().signature();
    MethodSignature signature =
        new MethodSignature(
                declared.hasThis(), repeat(declared.returnType()), repeatAll(declared.parameters()))
            .withGenericArity(declared.genericArity());
    Method method = new MethodReference(token(symbol.declaringType()), symbol.name(), signature);
    List<Type> arguments = symbol.typeArguments();
    return remember(
        methods,
        symbol,
        arguments.isEmpty() ? method : new GenericMethod(method, types(arguments)));
  }

  Field field(FieldSymbol symbol) {
    Field known = fields.get(symbol);
    if (known != null) {
      return known;
    }
    TypeSignature type = repeat(symbol.definition().type());
    return remember(
        fields, symbol, new FieldReference(token(symbol.declaringType()), symbol.name(), type));
  }

  /** Repeats a type of a library's signature, which the runtime compares part for part. */
  private TypeSignature repeat(TypeSignature type) {
    if (type instanceof dev.laboras.cil.signature.NamedType name) {
      return repeatName(name);
    }
    if (type instanceof GenericInstanceType instance) {
      return new GenericInstanceType(
          repeatName(instance.genericType()), repeatAll(instance.arguments()));
    }
    if (type instanceof VectorType vector) {
      return repeat(vector.element()).vector();
    }
    if (type instanceof MultiArrayType array) {
      return new MultiArrayType(
          repeat(array.element()), array.rank(), array.sizes(), array.lowerBounds());
    }
    if (type instanceof ByReferenceType pointer) {
      return repeat(pointer.element()).byReference();
    }
    return type instanceof ModifiedType modified
        ? new ModifiedType(
            repeat(modified.element()), repeat(modified.modifier()), modified.required())
        : type;
  }

  private List<TypeSignature> repeatAll(List<TypeSignature> list) {
    List<TypeSignature> repeated = new ArrayList<>(list.size());
    for (TypeSignature type : list) {
      repeated.add(repeat(type));
    }
    return repeated;
  }

  /** Only a modifier can be missing from a usable member, and then keeps the name that it has. */
  private dev.laboras.cil.signature.NamedType repeatName(dev.laboras.cil.signature.NamedType name) {
    TypeDefinition definition = types.resolve(name);
    return definition == null ? name : reference(definition);
  }

  /** Threads that race here make equal values, so it does not matter whose is kept. */
  private static <K, V> V remember(Map<K, V> map, K key, V value) {
    map.put(key, value);
    return value;
  }
}
