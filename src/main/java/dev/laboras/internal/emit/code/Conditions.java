package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.BoundExpression.Unary;

/** Writes bool expressions, as branches where they steer and as values where they are kept. */
final class Conditions {
  private final Frame frame;
  private final MethodBody body;

  Conditions(Frame frame) {
    this.frame = frame;
    this.body = frame.body;
  }

  /** Goes to {@code target} if the condition comes out as {@code sense}, and else falls through. */
  void branch(BoundExpression condition, boolean sense, Label target) {
    if (condition instanceof Binary binary && binary.operation().isComparison()) {
      compareAndBranch(binary, sense, target);
    } else if (condition instanceof Binary binary && binary.operation().shortCircuits()) {
      boolean decisive = binary.operation() == BinaryOperation.OR_ELSE;
      Label decided = sense == decisive ? target : new Label();
      branch(binary.left(), decisive, decided);
      branch(binary.right(), sense, target);
      if (sense != decisive) {
        body.add(decided);
      }
    } else if (condition instanceof Unary not) {
      branch(not.operand(), !sense, target);
    } else if (condition instanceof Sequence sequence) {
      frame.expressions.discardAll(sequence.effects());
      branch(sequence.value(), sense, target);
    } else {
      frame.push(condition);
      body.add(sense ? OpCode.BRTRUE : OpCode.BRFALSE, target);
    }
  }

  private void compareAndBranch(Binary comparison, boolean sense, Label target) {
    BinaryOperation operation = comparison.operation();

    frame.push(comparison.left());
    if (operation.isEquality() && isZeroOrNull(comparison.right())) {
      body.add(
          (operation == BinaryOperation.EQUAL) == sense ? OpCode.BRFALSE : OpCode.BRTRUE, target);
    } else {
      frame.push(comparison.right());
      body.add(Comparison.of(operation).branch(comparison.left().type(), sense), target);
    }
  }

  private static boolean isZeroOrNull(BoundExpression value) {
    return value instanceof Constant constant
        && (constant.value() == null || (constant.value() instanceof Long number && number == 0));
  }

  /** Pushes whether the condition comes out as {@code sense}. */
  void push(BoundExpression condition, boolean sense) {
    if (condition instanceof Binary binary && binary.operation().isComparison()) {
      frame.push(binary.left());
      frame.push(binary.right());
      Comparison.of(binary.operation()).compute(body, binary.left().type(), sense);
    } else if (condition instanceof Binary binary && binary.operation().shortCircuits()) {
      pushShortCircuit(binary, sense);
    } else if (condition instanceof Unary not) {
      push(not.operand(), !sense);
    } else {
      frame.push(condition);
      if (!sense) {
        body.add(Instruction.ldc(0)).add(OpCode.CEQ);
      }
    }
  }

  /** The right operand's value is the result as it is, so a call there can be a tail call. */
  private void pushShortCircuit(Binary binary, boolean sense) {
    boolean decisive = binary.operation() == BinaryOperation.OR_ELSE;
    Label decided = new Label();
    Label end = new Label();
    branch(binary.left(), decisive, decided);
    push(binary.right(), sense);
    body.add(OpCode.BR, end).add(decided).add(Instruction.ldc(decisive == sense ? 1 : 0)).add(end);
  }
}
