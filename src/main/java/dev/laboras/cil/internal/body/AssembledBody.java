package dev.laboras.cil.internal.body;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.model.BodyFormat;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.signature.TypeSignature;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method's header, code and handlers as bytes, with holes where tokens go. Making one touches
 * nothing that methods share, so many are made at once; the holes are then filled in order.
 */
public final class AssembledBody {
  private static final int MOST_SMALL_CLAUSES = 20;

  private final ByteSink out;
  private final boolean fat;
  private final @Nullable BodySymbols symbols;
  private int[] holes = new int[8];
  private Object[] operands = new Object[8];
  private int holeCount;

  public AssembledBody(MethodDefinition method, boolean withSymbols) {
    MethodBody body = method.body();
    check(body.locals().size(), FormatLimitException.Limit.LOCALS, method);
    check(method.signature().argumentCount(), FormatLimitException.Limit.PARAMETERS, method);
    CodeLayout layout = new CodeLayout(method, body);
    List<Clause> clauses = Clause.of(body.handlers(), layout);
    int maxStack = Math.max(StackDepth.of(layout, body.handlers()), body.declaredMaxStack());
    check(maxStack, FormatLimitException.Limit.STACK, method);
    fat = needsFatHeader(body, layout, maxStack);
    out = new ByteSink(layout.size() + BodyFormat.FAT_HEADER_SIZE);
    if (fat) {
      writeFatHeader(body, maxStack, layout.size());
    } else {
      out.u8(layout.size() << 2 | BodyFormat.TINY);
    }
    int locals = body.locals().size();
    int arguments = method.signature().argumentCount();
    for (int i = 0; i < layout.code.length; i++) {
      if (layout.code[i] instanceof Instruction instruction) {
        if (instruction instanceof Instruction.Variable variable
            && variable.index() >= Math.min(arguments, locals)
            && variable.index() >= (isArgument(variable.opCode()) ? arguments : locals)) {
          throw layout.invalid(i, "there is no such argument or local");
        }
        if (instruction.encoding().size() == 1) {
          out.u8(instruction.encoding().value());
        } else {
          write(instruction, i, layout);
        }
      }
    }
    if (!clauses.isEmpty()) {
      writeClauses(clauses);
    }
    symbols = withSymbols ? new BodySymbols(layout, body) : null;
  }

  private static void check(int count, FormatLimitException.Limit limit, MethodDefinition method) {
    if (count > limit.maximum()) {
      throw new FormatLimitException(limit, method);
    }
  }

  private static boolean isArgument(OpCode opCode) {
    return opCode == OpCode.LDARG || opCode == OpCode.LDARGA || opCode == OpCode.STARG;
  }

  private static boolean needsFatHeader(MethodBody body, CodeLayout layout, int maxStack) {
    int declared = body.declaredMaxStack();
    return layout.size() > BodyFormat.TINY_MAX_CODE
        || maxStack > BodyFormat.TINY_MAX_STACK
        || (declared != 0 && declared != BodyFormat.TINY_MAX_STACK)
        || !body.locals().isEmpty()
        || !body.handlers().isEmpty()
        || (body.initLocals() && allocatesOnStack(layout));
  }

  private static boolean allocatesOnStack(CodeLayout layout) {
    for (CodeElement element : layout.code) {
      if (element instanceof Instruction instruction && instruction.encoding() == OpCode.LOCALLOC) {
        return true;
      }
    }
    return false;
  }

  private void writeFatHeader(MethodBody body, int maxStack, int codeSize) {
    int flags =
        BodyFormat.FAT
            | (body.initLocals() ? BodyFormat.INIT_LOCALS : 0)
            | (body.handlers().isEmpty() ? 0 : BodyFormat.MORE_SECTIONS);
    out.u16((BodyFormat.FAT_HEADER_SIZE / 4) << 12 | flags).u16(maxStack).i32(codeSize);
    if (body.locals().isEmpty()) {
      out.i32(0);
    } else {
      hole(new Locals(body.locals()));
    }
  }

  private void write(Instruction instruction, int position, CodeLayout layout) {
    OpCode opCode = instruction.encoding();
    if (instruction instanceof Instruction.Branch && !layout.isShort(position)) {
      opCode = opCode.general();
    }
    int value = opCode.value();
    if (value > 0xFF) {
      out.u8(value >> 8);
    }
    out.u8(value);
    int size = opCode.operandKind().size();
    if (size == 0) {
      return;
    } else if (instruction instanceof Instruction.Variable variable) {
      out.bits(variable.index(), size);
    } else if (instruction instanceof Instruction.Int32 constant) {
      out.bits(constant.value(), size);
    } else if (instruction instanceof Instruction.Branch) {
      out.bits(layout.distance(position), size);
    } else if (instruction instanceof Instruction.OnMethod use) {
      hole(use.method());
    } else if (instruction instanceof Instruction.OnField use) {
      hole(use.field());
    } else if (instruction instanceof Instruction.OnType use) {
      hole(use.type());
    } else if (instruction instanceof Instruction.Text text) {
      hole(text.value());
    } else if (instruction instanceof Instruction.Int64 constant) {
      out.i64(constant.value());
    } else if (instruction instanceof Instruction.Float32 constant) {
      out.i32(Float.floatToRawIntBits(constant.value()));
    } else if (instruction instanceof Instruction.Float64 constant) {
      out.i64(Double.doubleToRawLongBits(constant.value()));
    } else if (instruction instanceof Instruction.Prefix prefix) {
      out.u8(prefix.value());
    } else if (instruction instanceof Instruction.Switch table) {
      out.i32(table.targets().size());
      for (Label target : table.targets()) {
        out.i32(layout.offset(target) - layout.offsets[position + 1]);
      }
    } else {
      hole(((Instruction.IndirectCall) instruction).signature());
    }
  }

  private void writeClauses(List<Clause> clauses) {
    boolean small = clauses.size() <= MOST_SMALL_CLAUSES;
    for (Clause clause : clauses) {
      small &= clause.isSmall();
    }
    int size = small ? BodyFormat.SMALL_CLAUSE_SIZE : BodyFormat.FAT_CLAUSE_SIZE;
    out.align(4).u8(BodyFormat.HANDLER_SECTION | (small ? 0 : BodyFormat.FAT_SECTION));
    out.bits(4 + clauses.size() * size, 3);
    int offsetSize = small ? 2 : 4;
    int lengthSize = small ? 1 : 4;
    for (Clause clause : clauses) {
      out.bits(BodyFormat.clauseFlags(clause.handler().kind()), offsetSize);
      out.bits(clause.tryStart(), offsetSize).bits(clause.tryEnd() - clause.tryStart(), lengthSize);
      out.bits(clause.start(), offsetSize).bits(clause.end() - clause.start(), lengthSize);
      TypeSignature caught = clause.handler().catchType();
      if (caught != null) {
        hole(caught);
      } else {
        out.i32(clause.filter());
      }
    }
  }

  private void hole(Object operand) {
    if (holeCount == holes.length) {
      holes = Arrays.copyOf(holes, holeCount * 2);
      operands = Arrays.copyOf(operands, holeCount * 2);
    }
    holes[holeCount] = out.size();
    operands[holeCount++] = operand;
    out.zeros(4);
  }

  /** Returns the alignment that the header needs. */
  public int alignment() {
    return fat ? 4 : 1;
  }

  public int holeCount() {
    return holeCount;
  }

  /** Returns the type, member, string, call signature or {@link Locals} that a hole is for. */
  public Object operand(int hole) {
    return operands[hole];
  }

  public void fill(int hole, int token) {
    ByteSink.put32(out.array(), holes[hole], token);
  }

  public ByteSink bytes() {
    return out;
  }

  public @Nullable BodySymbols symbols() {
    return symbols;
  }
}
