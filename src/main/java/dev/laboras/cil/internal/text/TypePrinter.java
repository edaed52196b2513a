package dev.laboras.cil.internal.text;

import dev.laboras.cil.AccessorOwner;
import dev.laboras.cil.Blob;
import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.member.MethodOverride;
import dev.laboras.cil.member.PInvoke;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.signature.TypeSignature;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints types and their members. */
public final class TypePrinter {
  private final Listing out;
  private final @Nullable MethodDefinition entryPoint;

  public TypePrinter(Listing out, @Nullable MethodDefinition entryPoint) {
    this.out = out;
    this.entryPoint = entryPoint;
  }

  public void print(TypeDefinition type) throws IOException {
    if (type.is("", "<Module>")) {
      printMembers(type);
      return;
    }
    out.gap();
    out.open(heading(type));
    TypeLayout layout = type.layout();
    if (layout != null) {
      out.line(".pack " + layout.packing());
      out.line(".size " + layout.size());
    }
    out.attributes(type);
    out.security(type.security());
    printAttributes(type.genericParameters());
    for (AttributedType implemented : type.interfaces()) {
      out.attributes(".interfaceimpl type " + implemented.type(), implemented);
    }
    for (MethodOverride override : type.overrides()) {
      out.line(".override method " + override.declaration() + " with method " + override.body());
    }
    printMembers(type);
    out.close();
  }

  private static String heading(TypeDefinition type) {
    TypeSignature base = type.baseType();
    return ".class "
        + Keywords.TYPE.of(type.flags())
        + Spelling.name(type.namespace(), type.name())
        + generics(type.genericParameters())
        + (base == null ? "" : " extends " + base)
        + types(" implements ", type.interfaces(), "");
  }

  private static String types(String before, List<AttributedType> types, String after) {
    StringJoiner text = new StringJoiner(", ", before, after).setEmptyValue("");
    for (AttributedType type : types) {
      text.add(type.type().toString());
    }
    return text.toString();
  }

  private static String generics(List<GenericParameter> parameters) {
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (GenericParameter parameter : parameters) {
      text.add(
          Keywords.GENERIC_PARAMETER.of(parameter.flags())
              + types("(", parameter.constraints(), ") ")
              + Spelling.name(parameter.name()));
    }
    return text.toString();
  }

  private void printAttributes(List<GenericParameter> parameters) throws IOException {
    for (GenericParameter parameter : parameters) {
      String name = Spelling.name(parameter.name());
      out.attributes(".param type " + name, parameter);
      for (AttributedType constraint : parameter.constraints()) {
        out.attributes(".param constraint " + name + ", " + constraint.type(), constraint);
      }
    }
  }

  private void printMembers(TypeDefinition type) throws IOException {
    for (FieldDefinition field : type.fields()) {
      print(field);
    }
    for (MethodDefinition method : type.methods()) {
      print(method);
    }
    for (PropertyDefinition property : type.properties()) {
      print(property);
    }
    for (EventDefinition event : type.events()) {
      print(event);
    }
    for (TypeDefinition nested : type.nestedTypes()) {
      print(nested);
    }
  }

  private void print(FieldDefinition field) throws IOException {
    Integer offset = field.offset();
    Blob data = field.data();
    out.line(
        ".field "
            + (offset == null ? "" : "[" + offset + "] ")
            + Keywords.FIELD.of(field.flags())
            + Spelling.inSignature(field.type())
            + marshal(field.marshal())
            + (" " + Spelling.name(field.name()))
            + constant(field.constant())
            + (data == null ? "" : " at bytearray " + Spelling.bytes(data)));
    out.attributes(field);
  }

  public void print(MethodDefinition method) throws IOException {
    out.gap();
    out.open(heading(method));
    if (method == entryPoint) {
      out.line(".entrypoint");
    }
    out.attributes(method);
    out.security(method.security());
    printAttributes(method.genericParameters());
    print(method.returnParameter());
    for (ParameterDefinition parameter : method.parameters()) {
      print(parameter);
    }
    if (method.hasBody()) {
      new BodyPrinter(out, method.body()).print();
    }
    out.close();
  }

  private static String heading(MethodDefinition method) {
    StringJoiner parameters = new StringJoiner(", ", "(", ") ");
    for (ParameterDefinition parameter : method.parameters()) {
      parameters.add(
          Keywords.PARAMETER.of(parameter.flags())
              + Spelling.inSignature(parameter.type())
              + marshal(parameter.marshal())
              + (parameter.name().isEmpty() ? "" : " " + Spelling.name(parameter.name())));
    }
    return ".method "
        + Keywords.METHOD.of(method.flags())
        + pinvoke(method.pinvoke())
        + Spelling.convention(method.signature())
        + Spelling.inSignature(method.signature().returnType())
        + marshal(method.returnParameter().marshal())
        + (" " + Spelling.name(method.name()))
        + generics(method.genericParameters())
        + parameters
        + Keywords.IMPLEMENTATION.of(method.implFlags()).trim();
  }

  private void print(ParameterDefinition parameter) throws IOException {
    if (parameter.constant() != null || !parameter.customAttributes().isEmpty()) {
      out.line(".param [" + (parameter.index() + 1) + "]" + constant(parameter.constant()));
      out.attributes(parameter);
    }
  }

  private void print(PropertyDefinition property) throws IOException {
    out.gap();
    out.open(
        ".property "
            + Keywords.PROPERTY.of(property.flags())
            + Spelling.around(property.signature(), " " + Spelling.name(property.name()))
            + constant(property.constant()));
    out.attributes(property);
    printAccessors(property);
    out.close();
  }

  private void print(EventDefinition event) throws IOException {
    TypeSignature type = event.type();
    out.gap();
    out.open(
        ".event "
            + Keywords.PROPERTY.of(event.flags())
            + (type == null ? "" : type + " ")
            + Spelling.name(event.name()));
    out.attributes(event);
    printAccessors(event);
    out.close();
  }

  private void printAccessors(AccessorOwner owner) throws IOException {
    for (Accessor accessor : owner.accessors()) {
      String directive =
          switch (accessor.role()) {
            case GETTER -> ".get ";
            case SETTER -> ".set ";
            case ADDER -> ".addon ";
            case REMOVER -> ".removeon ";
            case RAISER -> ".fire ";
            case OTHER -> ".other ";
          };
      out.line(directive + accessor.method());
    }
  }

  private static String pinvoke(@Nullable PInvoke pinvoke) {
    if (pinvoke == null) {
      return "";
    }
    String library = Spelling.quoted(pinvoke.library().name(), '"');
    String target = library + " as " + Spelling.quoted(pinvoke.entryPoint(), '"');
    return "pinvokeimpl(" + (target + " " + Keywords.PINVOKE.of(pinvoke.flags())).trim() + ") ";
  }

  private static String marshal(@Nullable Marshal marshal) {
    return marshal == null ? "" : " marshal" + Spelling.bytes(marshal.descriptor());
  }

  private static String constant(@Nullable Constant constant) {
    if (constant == null) {
      return "";
    }
    Object value = constant.value();
    if (value == null) {
      return " = nullref";
    } else if (value instanceof String text) {
      return " = " + Spelling.quoted(text, '"');
    }
    long mask = -1L >>> (Long.SIZE - Byte.SIZE * constant.type().size());
    String number =
        switch (constant.type()) {
          case CHAR, UINT8, UINT16, UINT32, UINT64 ->
              Long.toUnsignedString(Values.toBits(value) & mask);
          default -> value.toString();
        };
    return " = " + constant.type() + "(" + number + ")";
  }
}
