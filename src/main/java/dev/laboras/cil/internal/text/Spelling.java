package dev.laboras.cil.internal.text;

import dev.laboras.cil.Blob;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.code.OperandKind;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.GenericMethod;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.FunctionPointerType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PinnedType;
import dev.laboras.cil.signature.PointerType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Spells types, members and instructions. Text from a file is quoted, so it stays text. */
public final class Spelling {
  private static final int MOST_DIMENSIONS_SHOWN = 64;

  private Spelling() {}

  public static String of(TypeSignature type) {
    return type instanceof NamedType named ? scoped(named) : inSignature(type);
  }

  /** Spells a type as signatures do: a named one has {@code class} or {@code valuetype}. */
  static String inSignature(TypeSignature type) {
    if (type instanceof NamedType named) {
      return (named.isValueType() ? "valuetype " : "class ") + scoped(named);
    } else if (type instanceof GenericInstanceType generic) {
      return inSignature(generic.genericType()) + "<" + list(generic.arguments()) + ">";
    } else if (type instanceof GenericVariable variable) {
      return (variable.ofMethod() ? "!!" : "!") + variable.index();
    } else if (type instanceof VectorType vector) {
      return inSignature(vector.element()) + "[]";
    } else if (type instanceof MultiArrayType array) {
      return inSignature(array.element()) + dimensions(array);
    } else if (type instanceof ByReferenceType reference) {
      return inSignature(reference.element()) + "&";
    } else if (type instanceof PointerType pointer) {
      return inSignature(pointer.element()) + "*";
    } else if (type instanceof PinnedType pinned) {
      return inSignature(pinned.element()) + " pinned";
    } else if (type instanceof ModifiedType modified) {
      String keyword = modified.required() ? " modreq(" : " modopt(";
      return inSignature(modified.element()) + keyword + of(modified.modifier()) + ")";
    } else if (type instanceof FunctionPointerType function) {
      return "method " + around(function.signature(), " *");
    }
    return type.toString();
  }

  private static String scoped(NamedType type) {
    String own = name(type.namespace(), type.name());
    NamedType outer = type.declaringType();
    if (outer != null) {
      return scoped(outer) + "/" + own;
    } else if (type instanceof TypeReference reference
        && !(reference.scope() instanceof ModuleDefinition)) {
      String prefix = reference.scope() instanceof ModuleReference ? "[.module " : "[";
      return prefix + name(reference.scope().name()) + "]" + own;
    }
    return own;
  }

  private static String dimensions(MultiArrayType array) {
    StringJoiner text = new StringJoiner(",", "[", "]");
    for (int i = 0; i < Math.min(array.rank(), MOST_DIMENSIONS_SHOWN); i++) {
      boolean bounded = i < array.lowerBounds().size();
      long lower = bounded ? array.lowerBounds().get(i) : 0;
      if (i < array.sizes().size() && array.sizes().get(i) != 0) {
        text.add(lower + "..." + (lower + array.sizes().get(i) - 1));
      } else {
        text.add(bounded ? lower + "..." : array.rank() == 1 ? "..." : "");
      }
    }
    return text.toString();
  }

  private static String list(List<TypeSignature> types) {
    StringJoiner text = new StringJoiner(", ");
    for (TypeSignature type : types) {
      text.add(inSignature(type));
    }
    return text.toString();
  }

  public static String of(MethodSignature signature) {
    return around(signature, "");
  }

  static String around(MethodSignature signature, String name) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < signature.parameters().size(); i++) {
      String sentinel = i == signature.fixedParameters() ? "..., " : "";
      parameters.add(sentinel + inSignature(signature.parameters().get(i)));
    }
    return convention(signature) + inSignature(signature.returnType()) + name + parameters;
  }

  static String convention(MethodSignature signature) {
    return (signature.hasThis() ? "instance " : "")
        + (signature.explicitThis() ? "explicit " : "")
        + switch (signature.convention()) {
          case DEFAULT -> "";
          case VARARG -> "vararg ";
          case UNMANAGED -> "unmanaged ";
          case C -> "unmanaged cdecl ";
          default -> "unmanaged " + signature.convention().name().toLowerCase(Locale.ROOT) + " ";
        };
  }

  public static String of(Method method) {
    int arity = method.signature().genericArity();
    String arguments =
        method instanceof GenericMethod generic
            ? "<" + list(generic.arguments()) + ">"
            : arity > 0 ? "<[" + arity + "]>" : "";
    return around(method.signature(), member(method.declaringType(), method.name()) + arguments);
  }

  /** Names a method without its signature, which may be huge or damaged. */
  public static String nameOf(MethodDefinition method) {
    return member(method.declaringType(), method.name()).trim();
  }

  public static String of(Field field) {
    return inSignature(field.type()) + member(field.declaringType(), field.name());
  }

  private static String member(TypeSignature owner, String name) {
    boolean global = owner instanceof TypeDefinition type && type.is("", "<Module>");
    return " " + (global ? "" : of(owner) + "::") + name(name);
  }

  public static String of(Instruction instruction) {
    return of(instruction, Map.of());
  }

  static String of(Instruction instruction, Map<Label, String> labels) {
    return instruction.encoding().operandKind() == OperandKind.NONE
        ? instruction.encoding().toString()
        : instruction.encoding() + " " + operand(instruction, labels);
  }

  private static String operand(Instruction instruction, Map<Label, String> labels) {
    boolean token = instruction.opCode() == OpCode.LDTOKEN;
    if (instruction instanceof Instruction.Variable variable) {
      return Integer.toString(variable.index());
    } else if (instruction instanceof Instruction.Int32 constant) {
      return Integer.toString(constant.value());
    } else if (instruction instanceof Instruction.Prefix prefix) {
      return Integer.toString(prefix.value());
    } else if (instruction instanceof Instruction.Int64 constant) {
      return Long.toString(constant.value());
    } else if (instruction instanceof Instruction.Float32 constant) {
      float value = constant.value();
      return Float.isFinite(value) ? Float.toString(value) : bytesOf(value, 4);
    } else if (instruction instanceof Instruction.Float64 constant) {
      double value = constant.value();
      return Double.isFinite(value) ? Double.toString(value) : bytesOf(value, 8);
    } else if (instruction instanceof Instruction.Text text) {
      return quoted(text.value(), '"');
    } else if (instruction instanceof Instruction.Branch branch) {
      return labels.getOrDefault(branch.target(), "?");
    } else if (instruction instanceof Instruction.Switch table) {
      StringJoiner targets = new StringJoiner(", ", "(", ")");
      for (Label target : table.targets()) {
        targets.add(labels.getOrDefault(target, "?"));
      }
      return targets.toString();
    } else if (instruction instanceof Instruction.OnType use) {
      return of(use.type());
    } else if (instruction instanceof Instruction.OnField use) {
      return (token ? "field " : "") + of(use.field());
    } else if (instruction instanceof Instruction.OnMethod use) {
      return (token ? "method " : "") + of(use.method());
    }
    return of(((Instruction.IndirectCall) instruction).signature());
  }

  public static String offset(int offset) {
    String digits = Integer.toHexString(offset);
    return "IL_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  private static String bytesOf(Object number, int size) {
    return bytes(new ByteSink().bits(Values.toBits(number), size).toBlob());
  }

  static String bytes(Blob blob) {
    return "(" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(blob.toArray()) + ")";
  }

  static String name(String namespace, String name) {
    return name(namespace.isEmpty() ? name : namespace + "." + name);
  }

  /** Returns a name as it is if that is an identifier, else quoted. */
  static String name(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; plain && i < name.length(); i++) {
      char c = name.charAt(i);
      plain = Character.isLetter(c) || c == '_' || (i > 0 && "0123456789.`$".indexOf(c) >= 0);
    }
    return plain || name.equals(".ctor") || name.equals(".cctor") ? name : quoted(name, '\'');
  }

  public static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int escape = "\\\n\r\t".indexOf(c);
      if (c == quote || escape >= 0) {
        out.append('\\').append(c == quote ? quote : "\\nrt".charAt(escape));
      } else if (isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return out.append(quote).toString();
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
