package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.types.Primitive;
import org.jspecify.annotations.Nullable;

/** Declares the class of each source file, with its fields and methods. */
final class Units {
  private Units() {}

  static TypeDefinition declare(Unit unit, Framework framework) {
    // Without BEFORE_FIELD_INIT, the initializer runs exactly at the first use.
    int flags = TypeFlags.PUBLIC | TypeFlags.ABSTRACT | TypeFlags.SEALED;
    return new TypeDefinition(unit.namespace(), unit.name(), flags, framework.object());
  }

  static FieldDefinition addField(TypeDefinition owner, Global global, TypeSignature type) {
    int flags =
        FieldFlags.STATIC
            | switch (global.access()) {
              case PRIVATE -> FieldFlags.PRIVATE;
              case INTERNAL -> FieldFlags.ASSEMBLY;
              case PUBLIC -> FieldFlags.PUBLIC;
            };
    BoundExpression.Constant constant = global.constant();
    if (constant == null) {
      return Members.addField(
          owner, global.name(), global.isInitOnly() ? flags | FieldFlags.INIT_ONLY : flags, type);
    }
    FieldDefinition field =
        Members.addField(owner, global.name(), flags | FieldFlags.LITERAL, type);
    field.setConstant(literal(constant.type().storage(), constant.value()));
    return field;
  }

  private static Constant literal(@Nullable Primitive type, @Nullable Object value) {
    if (value == null) {
      return Constant.NULL;
    }
    if (type == null || !(value instanceof Number number)) {
      return Constant.of(value);
    }
    Object sized =
        switch (type) {
          case INT8, UINT8 -> number.byteValue();
          case INT16, UINT16 -> number.shortValue();
          case CHAR -> (char) number.intValue();
          case INT32, UINT32 -> number.intValue();
          case FLOAT -> number.floatValue();
          default -> number;
        };
    return new Constant(Imports.primitive(type), sized);
  }

  static MethodDefinition addMethod(
      TypeDefinition owner, Function function, MethodSignature signature) {
    if (function == function.unit().initializer()) {
      return Members.addMethod(owner, ".cctor", Members.TYPE_INITIALIZER, signature);
    }
    int access =
        switch (function.access()) {
          case PRIVATE -> MethodFlags.PRIVATE;
          case INTERNAL -> MethodFlags.ASSEMBLY;
          case PUBLIC -> MethodFlags.PUBLIC;
        };
    return Members.addMethod(
        owner, function.name(), access | MethodFlags.STATIC | MethodFlags.HIDE_BY_SIG, signature);
  }
}
