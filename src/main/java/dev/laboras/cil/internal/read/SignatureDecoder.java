package dev.laboras.cil.internal.read;

import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.table.CodedIndex;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.CallingConvention;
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
import java.util.ArrayList;
import java.util.List;

/** Decodes one signature blob (II.23.2). */
final class SignatureDecoder {
  private static final int MAX_DEPTH = 512;
  private static final CallingConvention[] CONVENTIONS = CallingConvention.values();

  private final References references;
  private final ByteCursor in;
  private int depth;
  private boolean inModifier;

  SignatureDecoder(References references, ByteCursor in) {
    this.references = references;
    this.in = in;
  }

  boolean isField() {
    return in.peek() == SignatureCodes.FIELD;
  }

  TypeSignature field() {
    expect(SignatureCodes.FIELD);
    return type();
  }

  /** Returns {@link Locals}, a call site's signature, or a field's type. */
  Object standAlone() {
    if (in.peek() == SignatureCodes.LOCALS) {
      return new Locals(types(SignatureCodes.LOCALS));
    }
    return isField() ? field() : method();
  }

  List<TypeSignature> types(int kind) {
    expect(kind);
    return types();
  }

  private void expect(int kind) {
    if (in.u8() != kind) {
      throw in.damaged("a signature is of the wrong kind");
    }
  }

  /** Lists grow with what is read, since nested counts could each claim all of the blob. */
  private List<TypeSignature> types() {
    List<TypeSignature> types = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      types.add(type());
    }
    return List.copyOf(types);
  }

  MethodSignature method() {
    int first = in.u8();
    CallingConvention convention = convention(first & SignatureCodes.KIND_MASK);
    int arity = (first & SignatureCodes.GENERIC) != 0 ? in.compressed() : 0;
    int count = in.count();
    TypeSignature returnType = type();
    List<TypeSignature> parameters = new ArrayList<>();
    int fixed = count;
    for (int i = 0; i < count; i++) {
      if (in.peek() == SignatureCodes.SENTINEL && fixed == count) {
        in.skip(1);
        fixed = i;
      }
      parameters.add(type());
    }
    return new MethodSignature(
        (first & SignatureCodes.HAS_THIS) != 0,
        (first & SignatureCodes.EXPLICIT_THIS) != 0,
        convention,
        arity,
        returnType,
        parameters,
        fixed);
  }

  private CallingConvention convention(int code) {
    for (CallingConvention convention : CONVENTIONS) {
      if (convention.code() == code || code == SignatureCodes.PROPERTY) {
        return convention;
      }
    }
    throw in.damaged("the calling convention " + code + " is unknown");
  }

  TypeSignature type() {
    int code = in.u8();
    PrimitiveType primitive = PrimitiveType.ofCode(code);
    if (primitive != null) {
      return primitive;
    } else if (++depth > MAX_DEPTH) {
      throw in.damaged("a signature nests too deeply");
    }
    TypeSignature type =
        switch (code) {
          case SignatureCodes.CLASS, SignatureCodes.VALUE_TYPE -> named(code);
          case SignatureCodes.GENERIC_INSTANCE -> new GenericInstanceType(named(in.u8()), types());
          case SignatureCodes.TYPE_VARIABLE -> new GenericVariable(false, in.compressed());
          case SignatureCodes.METHOD_VARIABLE -> new GenericVariable(true, in.compressed());
          case SignatureCodes.VECTOR -> new VectorType(type());
          case SignatureCodes.ARRAY -> array();
          case SignatureCodes.BY_REFERENCE -> new ByReferenceType(type());
          case SignatureCodes.POINTER -> new PointerType(type());
          case SignatureCodes.PINNED -> new PinnedType(type());
          case SignatureCodes.FUNCTION_POINTER -> new FunctionPointerType(method());
          case SignatureCodes.REQUIRED_MODIFIER, SignatureCodes.OPTIONAL_MODIFIER -> modified(code);
          default -> throw in.damaged("the element type " + code + " is unknown");
        };
    depth--;
    return type;
  }

  private int token() {
    int token = CodedIndex.TYPE.decode(in.compressed());
    if (!references.tables.exists(token)) {
      throw in.damaged("a signature names a type that does not exist");
    }
    return token;
  }

  private NamedType named(int code) {
    int token = token();
    if (Table.TYPE_SPEC.holds(token)
        || (code != SignatureCodes.CLASS && code != SignatureCodes.VALUE_TYPE)) {
      throw in.damaged("a signature has no named type where it needs one");
    }
    Object type = references.get(token);
    return type instanceof TypeReference reference
        ? reference.withKind(
            code == SignatureCodes.CLASS ? TypeReference.Kind.CLASS : TypeReference.Kind.VALUE_TYPE)
        : (TypeDefinition) type;
  }

  /** A modifier is the one way for a signature to hold another, and so to hold itself. */
  private TypeSignature modified(int code) {
    int token = token();
    TypeSignature modifier;
    if (!Table.TYPE_SPEC.holds(token)) {
      modifier = references.type(token);
    } else if (inModifier) {
      throw in.damaged("modifiers refer to each other");
    } else {
      SignatureDecoder inner = references.decoder(Column.TYPE_SPEC_SIGNATURE, token);
      references.tables.file.charge(InputFile.SMALL_ITEM + 1, "modifiers");
      inner.inModifier = true;
      inner.depth = depth;
      modifier = inner.type();
    }
    return new ModifiedType(type(), modifier, code == SignatureCodes.REQUIRED_MODIFIER);
  }

  private TypeSignature array() {
    TypeSignature element = type();
    int rank = in.compressed();
    List<Integer> sizes = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      sizes.add(in.compressed());
    }
    List<Integer> lowerBounds = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      lowerBounds.add(in.signedCompressed());
    }
    return new MultiArrayType(element, rank, sizes, lowerBounds);
  }
}
