package dev.laboras.cil.internal.write;

import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.model.CoreLibrary;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.table.CodedIndex;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.FunctionPointerType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PinnedType;
import dev.laboras.cil.signature.PointerType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes signatures (II.23.2). Each method returns an offset in the blob heap. */
final class SignatureEncoder {
  private final Tokens tokens;
  private final @Nullable Resolver resolver;

  /** Whether a primitive that is given by name stays so, as in the file that is being copied. */
  private final boolean keepSpelling;

  private final IdentityHashMap<MethodSignature, Integer> methods = new IdentityHashMap<>();

  /** What earlier signatures said of references, for those that do not know their own kind. */
  private final BitSet valueTypes = new BitSet();

  private final BitSet classes = new BitSet();

  SignatureEncoder(Tokens tokens, WriteOptions options) {
    this.tokens = tokens;
    this.resolver = options.resolver();
    this.keepSpelling = options.originalIdentity();
  }

  int type(TypeSignature type) {
    return tokens.metadata.blob(write(new ByteSink(), type));
  }

  int field(TypeSignature type) {
    return tokens.metadata.blob(write(new ByteSink().u8(SignatureCodes.FIELD), type));
  }

  int types(int kind, List<TypeSignature> types) {
    return tokens.metadata.blob(writeAll(new ByteSink().u8(kind), types));
  }

  int method(MethodSignature signature) {
    Integer offset = methods.get(signature);
    if (offset == null) {
      offset =
          tokens.metadata.blob(write(new ByteSink(), signature, signature.convention().code()));
      methods.put(signature, offset);
    }
    return offset;
  }

  int property(MethodSignature signature) {
    return tokens.metadata.blob(write(new ByteSink(), signature, SignatureCodes.PROPERTY));
  }

  private ByteSink write(ByteSink out, MethodSignature signature, int kind) {
    out.u8(
        kind
            | (signature.hasThis() ? SignatureCodes.HAS_THIS : 0)
            | (signature.explicitThis() ? SignatureCodes.EXPLICIT_THIS : 0)
            | (signature.genericArity() > 0 ? SignatureCodes.GENERIC : 0));
    if (signature.genericArity() > 0) {
      out.compressed(signature.genericArity());
    }
    List<TypeSignature> parameters = signature.parameters();
    write(out.compressed(parameters.size()), signature.returnType());
    for (int i = 0; i < parameters.size(); i++) {
      if (i == signature.fixedParameters()) {
        out.u8(SignatureCodes.SENTINEL);
      }
      write(out, parameters.get(i));
    }
    return out;
  }

  private ByteSink writeAll(ByteSink out, List<TypeSignature> types) {
    out.compressed(types.size());
    for (int i = 0; i < types.size(); i++) {
      write(out, types.get(i));
    }
    return out;
  }

  private ByteSink write(ByteSink out, TypeSignature type) {
    if (type instanceof PrimitiveType primitive) {
      return out.u8(primitive.code());
    } else if (type instanceof NamedType named) {
      PrimitiveType primitive =
          keepSpelling && named instanceof TypeReference ? null : CoreLibrary.primitive(named);
      return primitive != null ? out.u8(primitive.code()) : writeNamed(out, named);
    } else if (type instanceof GenericInstanceType generic) {
      writeNamed(out.u8(SignatureCodes.GENERIC_INSTANCE), generic.genericType());
      return writeAll(out, generic.arguments());
    } else if (type instanceof GenericVariable variable) {
      out.u8(variable.ofMethod() ? SignatureCodes.METHOD_VARIABLE : SignatureCodes.TYPE_VARIABLE);
      return out.compressed(variable.index());
    } else if (type instanceof VectorType vector) {
      return write(out.u8(SignatureCodes.VECTOR), vector.element());
    } else if (type instanceof ByReferenceType reference) {
      return write(out.u8(SignatureCodes.BY_REFERENCE), reference.element());
    } else if (type instanceof PointerType pointer) {
      return write(out.u8(SignatureCodes.POINTER), pointer.element());
    } else if (type instanceof PinnedType pinned) {
      return write(out.u8(SignatureCodes.PINNED), pinned.element());
    } else if (type instanceof MultiArrayType array) {
      return writeShape(write(out.u8(SignatureCodes.ARRAY), array.element()), array);
    } else if (type instanceof ModifiedType modified) {
      out.u8(
          modified.required()
              ? SignatureCodes.REQUIRED_MODIFIER
              : SignatureCodes.OPTIONAL_MODIFIER);
      out.compressed(CodedIndex.TYPE.encode(tokens.of(modified.modifier())));
      return write(out, modified.element());
    }
    MethodSignature function = ((FunctionPointerType) type).signature();
    return write(out.u8(SignatureCodes.FUNCTION_POINTER), function, function.convention().code());
  }

  private static ByteSink writeShape(ByteSink out, MultiArrayType array) {
    out.compressed(array.rank()).compressed(array.sizes().size());
    for (int size : array.sizes()) {
      out.compressed(size);
    }
    out.compressed(array.lowerBounds().size());
    for (int bound : array.lowerBounds()) {
      out.signedCompressed(bound);
    }
    return out;
  }

  private ByteSink writeNamed(ByteSink out, NamedType type) {
    int token = tokens.of(type);
    out.u8(isValueType(type, Table.row(token)) ? SignatureCodes.VALUE_TYPE : SignatureCodes.CLASS);
    return out.compressed(CodedIndex.TYPE.encode(token));
  }

  /** A wrong guess would give an image that fails only when it runs, so there is no guessing. */
  private boolean isValueType(NamedType type, int row) {
    if (!(type instanceof TypeReference reference)) {
      return type.isValueType();
    } else if (reference.kind() != TypeReference.Kind.UNKNOWN) {
      (reference.isValueType() ? valueTypes : classes).set(row);
      return reference.isValueType();
    } else if (valueTypes.get(row) || classes.get(row)) {
      return valueTypes.get(row);
    } else if (resolver != null) {
      return resolver.resolve(reference).isValueType();
    }
    throw new InvalidModuleException(
        "a signature must say whether "
            + type
            + " is a class or a value type;"
            + " use TypeReference.withKind or WriteOptions.withResolver");
  }
}
