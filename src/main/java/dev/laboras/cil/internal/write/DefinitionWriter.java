package dev.laboras.cil.internal.write;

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
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.ParameterFlags;
import dev.laboras.cil.flags.PropertyFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.TableBuilder;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.member.MethodOverride;
import dev.laboras.cil.member.PInvoke;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the rows of types and their members. */
final class DefinitionWriter {
  /** Enough for any primitive, so that a span over the data can be read in place. */
  private static final int DATA_ALIGNMENT = 8;

  private static final int LARGEST_PACKING = 128;

  private final Tokens tokens;
  private final MetadataBuilder metadata;
  private final TableBuilder tables;
  private final ImageContent content;

  DefinitionWriter(Tokens tokens, ImageContent content) {
    this.tokens = tokens;
    this.metadata = tokens.metadata;
    this.tables = metadata.tables;
    this.content = content;
  }

  void writeType(TypeDefinition type, int firstField, int firstMethod) {
    int token =
        tables.add(
            Table.TYPE_DEF,
            type.flags() | (type.security().isEmpty() ? 0 : TypeFlags.HAS_SECURITY),
            metadata.string(type.name()),
            metadata.string(type.namespace()),
            tokens.baseType(type.baseType()),
            firstField,
            firstMethod);
    TypeDefinition outer = type.declaringType();
    if (outer != null) {
      tables.add(Table.NESTED_CLASS, token, tokens.own(outer));
    }
    TypeLayout layout = type.layout();
    if (layout != null) {
      tables.add(Table.CLASS_LAYOUT, layout.packing(), layout.size(), token);
    }
    writeAttributedTypes(Table.INTERFACE_IMPL, token, type.interfaces());
    for (MethodOverride override : type.overrides()) {
      tables.add(
          Table.METHOD_IMPL, token, tokens.of(override.body()), tokens.of(override.declaration()));
    }
    writeGenericParameters(token, type.genericParameters());
    tokens.addSecurity(token, type.security());
    tokens.addAttributes(token, type);
    if (!type.properties().isEmpty()) {
      tables.add(Table.PROPERTY_MAP, token, tables.next(Table.PROPERTY));
      for (PropertyDefinition property : type.properties()) {
        writeProperty(property);
      }
    }
    if (!type.events().isEmpty()) {
      tables.add(Table.EVENT_MAP, token, tables.next(Table.EVENT));
      for (EventDefinition event : type.events()) {
        writeEvent(event);
      }
    }
  }

  private void writeAttributedTypes(Table table, int owner, List<AttributedType> types) {
    for (int i = 0; i < types.size(); i++) {
      AttributedType type = types.get(i);
      tokens.addAttributes(tables.add(table, owner, tokens.of(type.type())), type);
    }
  }

  private void writeGenericParameters(int owner, List<GenericParameter> parameters) {
    if (parameters.size() > FormatLimitException.Limit.GENERIC_PARAMETERS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.GENERIC_PARAMETERS, null);
    }
    for (int i = 0; i < parameters.size(); i++) {
      GenericParameter parameter = parameters.get(i);
      int name = metadata.string(parameter.name());
      int token = tables.add(Table.GENERIC_PARAM, i, parameter.flags(), owner, name);
      writeAttributedTypes(Table.CONSTRAINT, token, parameter.constraints());
      tokens.addAttributes(token, parameter);
    }
  }

  void writeField(FieldDefinition field) {
    int token = tables.next(Table.FIELD);
    Blob data = field.data();
    int flags =
        (field.flags() & ~(FieldFlags.HAS_DEFAULT | FieldFlags.HAS_MARSHAL | FieldFlags.HAS_DATA))
            | (writeConstant(token, field.constant()) ? FieldFlags.HAS_DEFAULT : 0)
            | (writeMarshal(token, field.marshal()) ? FieldFlags.HAS_MARSHAL : 0)
            | (data != null ? FieldFlags.HAS_DATA : 0);
    tables.add(
        Table.FIELD, flags, metadata.string(field.name()), tokens.signatures.field(field.type()));
    Integer offset = field.offset();
    if (offset != null) {
      tables.add(Table.FIELD_LAYOUT, offset, token);
    }
    if (data != null) {
      tables.add(Table.FIELD_RVA, content.addData(data, alignmentOf(field.type())), token);
    }
    tokens.addAttributes(token, field);
  }

  private static int alignmentOf(TypeSignature type) {
    TypeLayout layout = type.unmodified() instanceof TypeDefinition struct ? struct.layout() : null;
    int packing = layout == null ? 0 : Math.min(layout.packing(), LARGEST_PACKING);
    return Math.max(DATA_ALIGNMENT, Integer.highestOneBit(packing));
  }

  /** With {@code filler}, a method that has an empty parameter slot gets a row for it. */
  void writeMethod(MethodDefinition method, int rva, boolean filler) {
    MethodSignature signature = method.signature();
    List<GenericParameter> generics = method.genericParameters();
    List<SecurityDeclaration> security = method.security();
    if (signature.genericArity() != generics.size()) {
      throw new InvalidModuleException(
          method, "the signature's generic arity is not the number of generic parameters");
    } else if (method.token() == 0 && method.isStatic() == signature.hasThis()) {
      throw new InvalidModuleException(
          method, "the flags and the signature disagree on whether the method is static");
    }
    PInvoke pinvoke = method.pinvoke();
    int flags =
        method.flags()
            | (pinvoke == null ? 0 : MethodFlags.PINVOKE)
            | (security.isEmpty() ? 0 : MethodFlags.HAS_SECURITY);
    int token =
        tables.add(
            Table.METHOD,
            rva,
            method.implFlags(),
            flags,
            metadata.string(method.name()),
            tokens.signatures.method(signature),
            tables.next(Table.PARAM));
    writeParameter(method.returnParameter(), filler);
    List<ParameterDefinition> parameters = method.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      writeParameter(parameters.get(i), false);
    }
    if (pinvoke != null) {
      int name = metadata.string(pinvoke.entryPoint());
      tables.add(Table.IMPL_MAP, pinvoke.flags(), token, name, tokens.scopes.of(pinvoke.library()));
    }
    writeGenericParameters(token, generics);
    tokens.addSecurity(token, security);
    tokens.addAttributes(token, method);
  }

  private void writeParameter(ParameterDefinition parameter, boolean evenIfEmpty) {
    int token = tables.next(Table.PARAM);
    int flags =
        (parameter.flags() & ~(ParameterFlags.HAS_DEFAULT | ParameterFlags.HAS_MARSHAL))
            | (writeConstant(token, parameter.constant()) ? ParameterFlags.HAS_DEFAULT : 0)
            | (writeMarshal(token, parameter.marshal()) ? ParameterFlags.HAS_MARSHAL : 0);
    if (evenIfEmpty
        || flags != 0
        || !parameter.name().isEmpty()
        || !parameter.customAttributes().isEmpty()) {
      tables.add(Table.PARAM, flags, parameter.index() + 1, metadata.string(parameter.name()));
      tokens.addAttributes(token, parameter);
    }
  }

  private void writeProperty(PropertyDefinition property) {
    int token = tables.next(Table.PROPERTY);
    int flags =
        (property.flags() & ~PropertyFlags.HAS_DEFAULT)
            | (writeConstant(token, property.constant()) ? PropertyFlags.HAS_DEFAULT : 0);
    int signature = tokens.signatures.property(property.signature());
    tables.add(Table.PROPERTY, flags, metadata.string(property.name()), signature);
    writeAccessors(token, property);
    tokens.addAttributes(token, property);
  }

  private void writeEvent(EventDefinition event) {
    int name = metadata.string(event.name());
    int token = tables.add(Table.EVENT, event.flags(), name, tokens.optional(event.type()));
    writeAccessors(token, event);
    tokens.addAttributes(token, event);
  }

  private void writeAccessors(int token, AccessorOwner owner) {
    for (Accessor accessor : owner.accessors()) {
      tables.add(
          Table.METHOD_SEMANTICS, accessor.role().code(), tokens.own(accessor.method()), token);
    }
  }

  private boolean writeConstant(int owner, @Nullable Constant constant) {
    if (constant == null) {
      return false;
    }
    Object value = constant.value();
    ByteSink bytes = new ByteSink();
    if (value == null) {
      bytes.i32(0);
    } else if (value instanceof String text) {
      bytes.utf16(text);
    } else {
      bytes.bits(Values.toBits(value), constant.type().size());
    }
    int type = value == null ? SignatureCodes.CLASS : constant.type().code();
    tables.add(Table.CONSTANT, type, owner, metadata.blob(bytes));
    return true;
  }

  private boolean writeMarshal(int owner, @Nullable Marshal marshal) {
    if (marshal != null) {
      tables.add(Table.FIELD_MARSHAL, owner, metadata.blob(marshal.descriptor()));
    }
    return marshal != null;
  }
}
