package dev.laboras.internal.lang.ani;

import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.ani.Tree.TypeName;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;

/** The framework, and its types that stand for AniLang's. */
final class Library {
  final TypeSystem types;
  final Trees trees;
  final Type intType;
  final Type doubleType;
  final Type boolType;

  Library(TypeSystem types) {
    this.types = types;
    trees = new Trees(types);
    intType = types.of(Primitive.INT32);
    doubleType = types.of(Primitive.DOUBLE);
    boolType = types.of(Primitive.BOOL);
  }

  Type type(TypeName name) {
    return switch (name) {
      case INT -> intType;
      case DOUBLE -> doubleType;
      case BOOL -> boolType;
    };
  }
}
