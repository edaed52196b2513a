package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.HexFormat;

/**
 * Names a functor after its result and then its parameters, as in {@code
 * Function_Void_Int32_String}. Where a type is more than a built-in or an array of one, the words
 * could stand for several signatures, so a hash of the exact one follows: {@code
 * Function_Int32_Random_5D2A...}.
 */
final class FunctorNames {
  private static final int LONGEST_WORDS = 100;

  private final StringBuilder words = new StringBuilder("Function");
  private final StringBuilder exact = new StringBuilder();
  private boolean ambiguous;

  private FunctorNames() {}

  static String of(MethodSignature signature) {
    FunctorNames name = new FunctorNames();
    name.addPart(signature.returnType());
    for (TypeSignature parameter : signature.parameters()) {
      name.addPart(parameter);
    }
    if (!name.ambiguous && name.words.length() <= LONGEST_WORDS) {
      return name.words.toString();
    }
    name.words.setLength(Math.min(name.words.length(), LONGEST_WORDS));
    return name.words + "_" + HexFormat.of().withUpperCase().toHexDigits(hash(name.exact));
  }

  private void addPart(TypeSignature type) {
    words.append('_');
    add(type);
  }

  private void add(TypeSignature type) {
    exact.append('(');
    if (type instanceof PrimitiveType primitive) {
      addWord(primitive.systemName());
    } else if (type instanceof VectorType vector) {
      add(vector.element());
      addWord("Array");
    } else if (type instanceof MultiArrayType matrix) {
      add(matrix.element());
      addWord("Array" + matrix.rank() + "D");
    } else if (type instanceof ByReferenceType pointer) {
      add(pointer.element());
      addWord("Ref");
    } else if (type instanceof GenericInstanceType instance) {
      add(instance.genericType());
      for (TypeSignature argument : instance.arguments()) {
        add(argument);
      }
    } else {
      addNamed((dev.laboras.cil.signature.NamedType) type);
    }
    exact.append(')');
  }

  private void addWord(String word) {
    words.append(word);
    exact.append(word);
  }

  private void addNamed(dev.laboras.cil.signature.NamedType type) {
    ambiguous = true;
    String name = type.name();
    for (int i = 0; i < name.length() && isPlain(name.charAt(i)); i++) {
      words.append(name.charAt(i));
    }
    exact.append(type.fullName());
    for (Object scope = type; scope instanceof TypeReference reference; scope = reference.scope()) {
      exact.append(',').append(reference.scope().name());
    }
  }

  private static boolean isPlain(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }

  /** FNV-1a, which costs no start-up time. */
  private static long hash(CharSequence text) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }
}
