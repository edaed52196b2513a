package dev.laboras.cil.internal.read;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.code.OperandKind;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.model.BodyFormat;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.internal.pe.PeImage;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes one method body (II.25.4), turning offsets into labels. */
final class BodyDecoder {
  private static final String PART = "method body";
  private static final int TWO_BYTE_OPCODE = 0xFE;
  private static final int USER_STRING = 0x70;

  /** The instructions of one byte, which are over half of all, by that byte. */
  private static final @Nullable Instruction[] BARE = new Instruction[0x100];

  static {
    for (OpCode opCode : OpCode.values()) {
      if (opCode.size() == 1) {
        BARE[opCode.value()] = Instruction.of(opCode);
      }
    }
  }

  private final PeImage image;
  private final References references;
  private final int codeRva;
  private final int codeSize;
  private final int flags;
  private final ByteCursor in;
  private final ArrayList<CodeElement> code = new ArrayList<>();
  private final MethodBody body = new MethodBody(code);

  // What stands before an instruction, by its offset. Most bodies have none.
  private @Nullable Label @Nullable [] labels;
  private @Nullable SequencePoint @Nullable [] points;
  private int markCount;

  BodyDecoder(PeImage image, References references, int rva) {
    this.image = image;
    this.references = references;
    int first = image.byteAt(rva, PART);
    if ((first & BodyFormat.FORMAT_MASK) == BodyFormat.TINY) {
      flags = BodyFormat.TINY;
      codeSize = first >> 2;
      codeRva = rva + 1;
      body.setDeclaredMaxStack(BodyFormat.TINY_MAX_STACK);
    } else {
      ByteCursor header = image.at(rva, BodyFormat.FAT_HEADER_SIZE, PART);
      flags = header.u16();
      codeRva = rva + (flags >> 12) * 4;
      if ((flags & BodyFormat.FORMAT_MASK) != BodyFormat.FAT
          || codeRva - rva < BodyFormat.FAT_HEADER_SIZE) {
        throw header.seek(0).damaged("the header is malformed");
      }
      body.setDeclaredMaxStack(header.u16());
      body.setInitLocals((flags & BodyFormat.INIT_LOCALS) != 0);
      codeSize = header.i32();
      int locals = header.i32();
      if (locals != 0) {
        body.locals().addAll(references.get(checked(locals, header), Locals.class).types());
        image.file.charge(body.locals().size(), PART);
      }
    }
    in = image.at(codeRva, codeSize, PART);
  }

  MethodBody decode(@Nullable SymbolReader symbols, int token) {
    // An instruction takes a little over two bytes, on average.
    code.ensureCapacity(codeSize / 2 + 1);
    while (in.hasMore()) {
      code.add(instruction());
    }
    if ((flags & BodyFormat.MORE_SECTIONS) != 0) {
      readSections(codeRva + codeSize);
    }
    if (symbols != null) {
      symbols.describe(token, this);
    }
    if (markCount > 0) {
      insertMarks();
    }
    return body;
  }

  /** Puts each label and sequence point before its instruction. */
  private void insertMarks() {
    Object[] instructions = code.toArray();
    code.clear();
    code.ensureCapacity(instructions.length + markCount);
    int offset = 0;
    for (Object element : instructions) {
      Instruction instruction = (Instruction) element;
      addMarks(offset);
      code.add(instruction);
      offset += instruction.size();
    }
    addMarks(offset);
    if (code.size() != instructions.length + markCount) {
      throw in.seek(0).damaged("a branch, handler or symbol points into an instruction");
    }
  }

  private void addMarks(int offset) {
    if (labels != null && labels[offset] != null) {
      code.add(labels[offset]);
    }
    if (points != null && points[offset] != null) {
      code.add(points[offset]);
    }
  }

  Label label(long offset) {
    if (offset < 0 || offset > codeSize) {
      throw in.damaged("a branch, handler or symbol points outside the code");
    }
    if (labels == null) {
      labels = new Label[codeSize + 1];
    }
    Label label = labels[(int) offset];
    if (label == null) {
      label = new Label();
      labels[(int) offset] = label;
      markCount++;
    }
    return label;
  }

  void addPoint(int offset, SequencePoint point) {
    if (points == null) {
      points = new SequencePoint[codeSize + 1];
    }
    if (offset >= 0 && offset < codeSize) {
      markCount += points[offset] == null ? 1 : 0;
      points[offset] = point;
    }
  }

  void addScope(LocalScope scope) {
    body.scopes().add(scope);
  }

  private Instruction instruction() {
    int value = in.u8();
    Instruction bare = BARE[value];
    if (bare != null) {
      return bare;
    }
    OpCode opCode = OpCode.ofValue(value == TWO_BYTE_OPCODE ? value << 8 | in.u8() : value);
    if (opCode == null) {
      throw in.damaged("an opcode is unknown");
    } else if (opCode == OpCode.LOCALLOC && flags == BodyFormat.TINY) {
      // Only here can it be seen that a tiny header does not ask for zeroed memory.
      body.setInitLocals(false);
    }
    return switch (opCode.operandKind()) {
      case NONE -> Instruction.of(opCode);
      case SHORT_VARIABLE, UINT8 -> Instruction.exact(opCode, in.u8());
      case VARIABLE -> Instruction.exact(opCode, in.u16());
      case INT8 -> Instruction.exact(opCode, (byte) in.u8());
      case INT32 -> Instruction.exact(opCode, in.i32());
      case INT64 -> Instruction.ldc(in.i64());
      case FLOAT32 -> Instruction.ldc(Float.intBitsToFloat(in.i32()));
      case FLOAT64 -> Instruction.ldc(Double.longBitsToDouble(in.i64()));
      case STRING -> Instruction.ldstr(userString(in.i32()));
      case SHORT_BRANCH -> Instruction.exact(opCode, target((byte) in.u8()));
      case BRANCH -> Instruction.exact(opCode, target(in.i32()));
      case SWITCH -> switchTable();
      case TYPE, FIELD, METHOD, TOKEN, SIGNATURE -> withToken(opCode, checked(in.i32(), in));
    };
  }

  private Label target(int distance) {
    return label((long) in.offset() + distance);
  }

  private String userString(int token) {
    if (token >>> 24 != USER_STRING) {
      throw in.damaged("ldstr has no string");
    }
    return references.tables.heaps.userString(Table.row(token));
  }

  private Instruction switchTable() {
    int count = in.i32();
    ByteCursor table = in.slice(count >>> 29 == 0 ? count * 4 : -1);
    List<Label> targets = new ArrayList<>(count);
    while (table.hasMore()) {
      targets.add(target(table.i32()));
    }
    return Instruction.switchTo(targets);
  }

  private int checked(int token, ByteCursor place) {
    if (!references.tables.exists(token)) {
      throw place.damaged("the token 0x" + Integer.toHexString(token) + " names no row");
    }
    return token;
  }

  private Instruction withToken(OpCode opCode, int token) {
    Object operand = references.get(token);
    OperandKind kind = opCode.operandKind();
    boolean any = kind == OperandKind.TOKEN;
    if ((any || kind == OperandKind.METHOD) && operand instanceof Method method) {
      return Instruction.of(opCode, method);
    } else if ((any || kind == OperandKind.FIELD) && operand instanceof Field field) {
      return Instruction.of(opCode, field);
    } else if ((any || kind == OperandKind.TYPE) && operand instanceof TypeSignature type) {
      return Instruction.of(opCode, type);
    } else if (kind == OperandKind.SIGNATURE && operand instanceof MethodSignature signature) {
      return Instruction.calli(signature);
    }
    throw in.damaged(opCode + " has the wrong kind of operand");
  }

  private void readSections(int afterCode) {
    int rva = afterCode;
    int kind;
    do {
      rva = ByteSink.alignUp(rva, 4);
      ByteCursor header = image.at(rva, 4, PART);
      kind = header.u8();
      boolean fat = (kind & BodyFormat.FAT_SECTION) != 0;
      int size = Math.max(4, (int) header.bits(fat ? 3 : 1));
      if ((kind & BodyFormat.HANDLER_SECTION) != 0) {
        // Some compilers leave the header out of the size, so count whole clauses.
        int clauseSize = fat ? BodyFormat.FAT_CLAUSE_SIZE : BodyFormat.SMALL_CLAUSE_SIZE;
        ByteCursor clauses = image.at(rva, 4 + size / clauseSize * clauseSize, PART).skip(4);
        while (clauses.hasMore()) {
          body.handlers().add(clause(clauses, fat));
        }
      }
      rva += size;
      if ((kind & BodyFormat.ANOTHER_SECTION) != 0) {
        image.file.charge(InputFile.SMALL_ITEM + size, PART);
      }
    } while ((kind & BodyFormat.ANOTHER_SECTION) != 0);
  }

  private ExceptionHandler clause(ByteCursor clause, boolean fat) {
    long clauseFlags = clause.bits(fat ? 4 : 2);
    long tryStart = clause.bits(fat ? 4 : 2);
    long tryEnd = tryStart + clause.bits(fat ? 4 : 1);
    long start = clause.bits(fat ? 4 : 2);
    long end = start + clause.bits(fat ? 4 : 1);
    int extra = clause.i32();
    for (ExceptionHandler.Kind kind : ExceptionHandler.Kind.values()) {
      if (BodyFormat.clauseFlags(kind) == clauseFlags) {
        return new ExceptionHandler(
            kind,
            label(tryStart),
            label(tryEnd),
            label(start),
            label(end),
            kind == ExceptionHandler.Kind.CATCH
                ? references.classType(checked(extra, clause))
                : null,
            kind == ExceptionHandler.Kind.FILTER ? label(extra) : null);
      }
    }
    throw clause.damaged("an exception handler is of no known kind");
  }
}
