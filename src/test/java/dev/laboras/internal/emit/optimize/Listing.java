package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Document;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Code as one line of text, such as {@code ldarg 0; brtrue a; a:; call self}. A number's suffix
 * ({@code L}, {@code f}, {@code d}) gives its type, and {@code line} is a sequence point.
 */
final class Listing {
  static final TypeSignature INT = PrimitiveType.INT32;

  private static final TypeReference OWNER =
      TypeReference.ofClass(new ModuleReference("m"), "", "Owner");

  private static final Map<String, MethodSignature> METHODS =
      Map.of(
          "self", MethodSignature.ofStatic(INT, INT, INT),
          "closure", MethodSignature.ofInstance(INT, INT),
          "other", MethodSignature.ofStatic(INT),
          "byRef", MethodSignature.ofStatic(INT, INT.byReference()));

  final MethodBody body = new MethodBody();
  private final Map<String, Label> labels = new HashMap<>();
  private final Map<Label, String> names = new HashMap<>();

  Listing(String text) {
    for (String element : text.split(";", -1)) {
      body.add(parse(element.strip().split(" ", -1)));
    }
  }

  static Method method(String name) {
    return new MethodReference(OWNER, name, METHODS.get(name));
  }

  Label label(String name) {
    Label label = labels.computeIfAbsent(name, unused -> new Label());
    names.put(label, name);
    return label;
  }

  Listing withFinally(String start, String cleanup, String end) {
    body.handlers()
        .add(ExceptionHandler.ofFinally(label(start), label(cleanup), label(cleanup), label(end)));
    return this;
  }

  private CodeElement parse(String[] words) {
    String head = words[0];
    if (head.endsWith(":")) {
      return label(head.substring(0, head.length() - 1));
    }
    if (head.equals("line")) {
      return new SequencePoint(new Document("a.ll"), 1, 1, 1, 2);
    }
    if (head.equals("ldc")) {
      return number(words[1]);
    }
    OpCode opCode = OpCode.valueOf(head.replace('.', '_').toUpperCase(Locale.ROOT));
    return switch (opCode.operandKind()) {
      case BRANCH -> Instruction.of(opCode, label(words[1]));
      case METHOD -> Instruction.of(opCode, method(words[1]));
      case VARIABLE -> Instruction.of(opCode, Integer.parseInt(words[1]));
      default -> Instruction.of(opCode);
    };
  }

  private static Instruction number(String text) {
    String digits = text.substring(0, text.length() - 1);
    return switch (text.charAt(text.length() - 1)) {
      case 'L' -> Instruction.ldc(Long.parseLong(digits));
      case 'f' -> Instruction.ldc(Float.parseFloat(digits));
      case 'd' -> Instruction.ldc(Double.parseDouble(digits));
      default -> Instruction.ldc(Integer.parseInt(text));
    };
  }

  private String spell(CodeElement element) {
    if (element instanceof Label label) {
      return names.getOrDefault(label, "new") + ":";
    } else if (element instanceof Instruction.Int32 number) {
      return "ldc " + number.value();
    } else if (element instanceof Instruction.Int64 number) {
      return "ldc " + number.value() + "L";
    } else if (element instanceof Instruction.Float32 number) {
      return "ldc " + number.value() + "f";
    } else if (element instanceof Instruction.Float64 number) {
      return "ldc " + number.value() + "d";
    } else if (element instanceof Instruction.Branch branch) {
      return branch.opCode() + " " + names.getOrDefault(branch.target(), "new");
    } else if (element instanceof Instruction.OnMethod call) {
      return call.opCode() + " " + call.method().name();
    } else if (element instanceof Instruction.Variable variable) {
      return variable.opCode() + " " + variable.index();
    }
    return element instanceof Instruction instruction ? instruction.opCode().toString() : "line";
  }

  @Override
  public String toString() {
    return body.code().stream().map(this::spell).collect(Collectors.joining("; "));
  }
}
