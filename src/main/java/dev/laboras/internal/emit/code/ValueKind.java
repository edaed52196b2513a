package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;

/** The instructions that move and convert each kind of value that the machine tells apart. */
enum ValueKind {
  INT8(OpCode.LDELEM_I1, OpCode.STELEM_I1, OpCode.LDIND_I1, OpCode.STIND_I1, OpCode.CONV_I1),
  UINT8(OpCode.LDELEM_U1, OpCode.STELEM_I1, OpCode.LDIND_U1, OpCode.STIND_I1, OpCode.CONV_U1),
  INT16(OpCode.LDELEM_I2, OpCode.STELEM_I2, OpCode.LDIND_I2, OpCode.STIND_I2, OpCode.CONV_I2),
  UINT16(OpCode.LDELEM_U2, OpCode.STELEM_I2, OpCode.LDIND_U2, OpCode.STIND_I2, OpCode.CONV_U2),
  INT32(OpCode.LDELEM_I4, OpCode.STELEM_I4, OpCode.LDIND_I4, OpCode.STIND_I4, OpCode.CONV_I4),
  UINT32(OpCode.LDELEM_U4, OpCode.STELEM_I4, OpCode.LDIND_U4, OpCode.STIND_I4, OpCode.CONV_U4),
  INT64(OpCode.LDELEM_I8, OpCode.STELEM_I8, OpCode.LDIND_I8, OpCode.STIND_I8, OpCode.CONV_I8),
  UINT64(OpCode.LDELEM_I8, OpCode.STELEM_I8, OpCode.LDIND_I8, OpCode.STIND_I8, OpCode.CONV_U8),
  FLOAT(OpCode.LDELEM_R4, OpCode.STELEM_R4, OpCode.LDIND_R4, OpCode.STIND_R4, OpCode.CONV_R4),
  DOUBLE(OpCode.LDELEM_R8, OpCode.STELEM_R8, OpCode.LDIND_R8, OpCode.STIND_R8, OpCode.CONV_R8),
  REFERENCE(OpCode.LDELEM_REF, OpCode.STELEM_REF, OpCode.LDIND_REF, OpCode.STIND_REF, OpCode.NOP),
  /** Its instructions take the type as their operand. */
  STRUCT(OpCode.LDELEM, OpCode.STELEM, OpCode.LDOBJ, OpCode.STOBJ, OpCode.NOP);

  final OpCode loadElement;
  final OpCode storeElement;
  final OpCode loadIndirect;
  final OpCode storeIndirect;
  private final OpCode convert;

  ValueKind(
      OpCode loadElement,
      OpCode storeElement,
      OpCode loadIndirect,
      OpCode storeIndirect,
      OpCode convert) {
    this.loadElement = loadElement;
    this.storeElement = storeElement;
    this.loadIndirect = loadIndirect;
    this.storeIndirect = storeIndirect;
    this.convert = convert;
  }

  static ValueKind of(Type type) {
    Primitive storage = type.storage();
    if (storage != null) {
      return of(storage);
    }
    return type.isValueType() ? STRUCT : REFERENCE;
  }

  private static ValueKind of(Primitive primitive) {
    return switch (primitive) {
      case BOOL, UINT8 -> UINT8;
      case INT8 -> INT8;
      case INT16 -> INT16;
      case UINT16, CHAR -> UINT16;
      case INT32 -> INT32;
      case UINT32 -> UINT32;
      case INT64 -> INT64;
      case UINT64 -> UINT64;
      case FLOAT -> FLOAT;
      case DOUBLE -> DOUBLE;
    };
  }

  /** Converts the number on the stack. */
  static void convert(MethodBody body, Primitive from, Primitive to) {
    if (from == to) {
      return;
    }
    OpCode convert = of(to).convert;
    if (to.isReal()) {
      if (!from.isSigned() && from.bits() >= Integer.SIZE) {
        body.add(OpCode.CONV_R_UN);
      }
      body.add(convert);
    } else if (from.isReal()) {
      body.add(convert);
    } else if (to.bits() == Long.SIZE) {
      // The source's sign decides how it is extended.
      if (from.bits() < Long.SIZE) {
        body.add(from.isSigned() ? OpCode.CONV_I8 : OpCode.CONV_U8);
      }
    } else if (from.bits() == Long.SIZE || (to.bits() < Integer.SIZE && !from.convertsTo(to))) {
      body.add(convert);
    }
  }

  /** Loads a number, or a bool, that is held as in a {@link BoundExpression.Constant}. */
  static Instruction load(Primitive type, Object value) {
    if (value instanceof Boolean truth) {
      return Instruction.ldc(truth ? 1 : 0);
    }
    Number number = (Number) value;
    if (type.isReal()) {
      return type == Primitive.FLOAT
          ? Instruction.ldc(number.floatValue())
          : Instruction.ldc(number.doubleValue());
    }
    return type.bits() == Long.SIZE
        ? Instruction.ldc(number.longValue())
        : Instruction.ldc(number.intValue());
  }
}
