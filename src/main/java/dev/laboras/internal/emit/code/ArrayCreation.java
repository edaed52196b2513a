package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.NewArray;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a new array, and fills in its elements. */
final class ArrayCreation {
  /** From this many constants on, copying them from the file beats storing each. */
  private static final int LEAST_COPIED = 8;

  /** A value type, which the data must have, must be under a megabyte. */
  private static final int MOST_COPIED_BYTES = 1_000_000;

  private final Frame frame;
  private final MethodBody body;
  private final NewArray array;
  private final Type element;
  private final @Nullable Matrix matrix;

  ArrayCreation(Frame frame, NewArray array) {
    this.frame = frame;
    this.body = frame.body;
    this.array = array;
    this.element = array.type().element();
    this.matrix =
        array.type().rank() == 1
            ? null
            : new Matrix((MultiArrayType) frame.symbols.type(array.type()));
  }

  void push() {
    frame.pushAll(array.sizes());
    if (matrix == null) {
      body.add(OpCode.NEWARR, frame.symbols.token(element));
    } else {
      body.add(OpCode.NEWOBJ, matrix.constructor());
    }
    boolean copied = copyConstants();
    List<BoundExpression> elements = array.elements();
    for (int i = 0; i < elements.size(); i++) {
      BoundExpression value = elements.get(i);
      if (!(value instanceof Constant constant && (copied || isZero(constant)))) {
        store(i, value);
      }
    }
  }

  private void store(int position, BoundExpression value) {
    body.add(OpCode.DUP);
    if (matrix == null) {
      body.add(Instruction.ldc(position));
      frame.push(value);
      frame.addTyped(ValueKind.of(element).storeElement, element);
      return;
    }
    int stride = array.elements().size();
    for (BoundExpression size : array.sizes()) {
      int length = ((Number) requireNonNull(((Constant) size).value())).intValue();
      stride /= length;
      body.add(Instruction.ldc(position / stride % length));
    }
    frame.push(value);
    body.add(OpCode.CALL, matrix.setter());
  }

  /** Fills the array from data in the file, where that pays, and returns whether it did. */
  private boolean copyConstants() {
    Primitive primitive = element.primitive();
    List<BoundExpression> elements = array.elements();
    if (primitive == null || elements.size() < LEAST_COPIED) {
      return false;
    }
    int width = primitive.bits() / Byte.SIZE;
    byte[] data = new byte[elements.size() * width];
    int constants = 0;
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i) instanceof Constant constant && !isZero(constant)) {
        constants++;
        long bits = bits(constant);
        for (int part = 0; part < width; part++) {
          data[i * width + part] = (byte) (bits >> (part * Byte.SIZE));
        }
      }
    }
    if (constants < LEAST_COPIED) {
      return false;
    }
    if (data.length <= MOST_COPIED_BYTES) {
      initialize(data);
    } else {
      copyInPieces(data);
    }
    return true;
  }

  private void initialize(byte[] data) {
    body.add(OpCode.DUP)
        .add(OpCode.LDTOKEN, frame.family.addData(data))
        .add(OpCode.CALL, frame.symbols.framework().initializeArray());
  }

  /** Each piece fills an array of bytes, which is then copied to its place. */
  private void copyInPieces(byte[] data) {
    int whole = frame.slots.scratch(array.type());
    body.add(OpCode.DUP).add(OpCode.STLOC, whole);
    for (int start = 0; start < data.length; start += MOST_COPIED_BYTES) {
      int length = Math.min(MOST_COPIED_BYTES, data.length - start);
      body.add(Instruction.ldc(length))
          .add(OpCode.NEWARR, frame.symbols.framework().system("Byte"));
      initialize(Arrays.copyOfRange(data, start, start + length));
      body.add(Instruction.ldc(0))
          .add(OpCode.LDLOC, whole)
          .add(Instruction.ldc(start))
          .add(Instruction.ldc(length))
          .add(OpCode.CALL, frame.symbols.framework().blockCopy());
    }
  }

  private static boolean isZero(Constant constant) {
    return constant.value() == null || (constant.type().storage() != null && bits(constant) == 0);
  }

  private static long bits(Constant constant) {
    Object value = requireNonNull(constant.value());
    if (value instanceof Double real) {
      return constant.type().storage() == Primitive.FLOAT
          ? Float.floatToRawIntBits(real.floatValue())
          : Double.doubleToRawLongBits(real);
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return (Long) value;
  }
}
