package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Concat;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.emit.symbols.Framework;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Joins a whole chain of strings in one call, with neighbouring constants joined beforehand. */
final class Concatenation {
  /** {@code String.Concat} takes this many strings without an array. */
  private static final int MOST_ARGUMENTS = 4;

  /** A longer constant stays apart, or naming it many times would multiply its size. */
  private static final int LONGEST_JOINED = 250;

  private final Frame frame;
  private final List<BoundExpression> parts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  Concatenation(Frame frame) {
    this.frame = frame;
  }

  void push(Concat chain) {
    Type string = chain.type();
    collect(chain);
    if (parts.isEmpty()) {
      frame.body.add(Instruction.ldstr(text.toString()));
      return;
    }
    // A lone part is still joined to the empty text, which turns null into that.
    if (text.length() > 0 || parts.size() == 1) {
      endText(string);
    }
    Framework framework = frame.symbols.framework();
    if (parts.size() <= MOST_ARGUMENTS) {
      frame.pushAll(parts);
      frame.body.add(
          OpCode.CALL, framework.concat(Collections.nCopies(parts.size(), PrimitiveType.STRING)));
      return;
    }
    frame.body.add(Instruction.ldc(parts.size())).add(OpCode.NEWARR, frame.symbols.token(string));
    for (int i = 0; i < parts.size(); i++) {
      frame.body.add(OpCode.DUP).add(Instruction.ldc(i));
      frame.push(parts.get(i));
      frame.body.add(OpCode.STELEM_REF);
    }
    frame.body.add(OpCode.CALL, framework.concat(List.of(PrimitiveType.STRING.vector())));
  }

  private void collect(BoundExpression part) {
    if (part instanceof Concat concat) {
      collect(concat.left());
      collect(concat.right());
    } else if (part instanceof Constant constant
        && !(constant.value() instanceof String own && own.length() > LONGEST_JOINED)) {
      text.append(constant.value() == null ? "" : constant.value());
    } else {
      if (text.length() > 0) {
        endText(part.type());
      }
      parts.add(part);
    }
  }

  private void endText(Type string) {
    parts.add(new Constant(string, text.toString()));
    text.setLength(0);
  }
}
