package dev.laboras.cil.internal.blob;

import dev.laboras.cil.Blob;
import dev.laboras.cil.attribute.Argument;
import dev.laboras.cil.attribute.ArgumentType;
import dev.laboras.cil.attribute.AttributeArguments;
import dev.laboras.cil.attribute.NamedArgument;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes the arguments of attributes. */
public final class AttributeEncoder {
  private final ByteSink out = new ByteSink();

  private AttributeEncoder() {}

  public static Blob encode(Method constructor, AttributeArguments arguments) {
    List<TypeSignature> parameters = constructor.signature().parameters();
    if (parameters.size() != arguments.fixed().size()) {
      throw new IllegalArgumentException(
          constructor + " does not take " + arguments.fixed().size() + " arguments");
    }
    AttributeEncoder encoder = new AttributeEncoder();
    encoder.out.u16(ArgumentCodes.PROLOG);
    for (int i = 0; i < parameters.size(); i++) {
      encoder.fixed(parameters.get(i).unmodified(), arguments.fixed().get(i));
    }
    encoder.out.u16(arguments.named().size());
    encoder.named(arguments.named());
    return encoder.out.toBlob();
  }

  public static Blob encode(List<SecurityDeclaration.Permission> permissions) {
    ByteSink set = new ByteSink().u8(ArgumentCodes.PERMISSION_SET).compressed(permissions.size());
    for (SecurityDeclaration.Permission permission : permissions) {
      AttributeEncoder encoder = new AttributeEncoder();
      encoder.out.compressed(permission.properties().size());
      encoder.named(permission.properties());
      set.serializedString(permission.typeName()).compressed(encoder.out.size()).bytes(encoder.out);
    }
    return set.toBlob();
  }

  private void fixed(TypeSignature parameter, Argument argument) {
    if (parameter == PrimitiveType.OBJECT) {
      boxed(argument);
      return;
    }
    if (!fits(parameter, argument.type())) {
      throw new IllegalArgumentException(argument.value() + " is not of type " + parameter);
    }
    value(argument.type(), argument.value());
  }

  /** Signs aside, and trusting the caller on the size of an enum, which only its assembly tells. */
  private static boolean fits(TypeSignature parameter, ArgumentType type) {
    if (parameter instanceof VectorType vector) {
      return type instanceof ArgumentType.Vector given
          && fits(vector.element().unmodified(), given.element());
    } else if (parameter == PrimitiveType.OBJECT) {
      return type instanceof ArgumentType.Boxed;
    } else if (parameter instanceof PrimitiveType wanted) {
      return type instanceof ArgumentType.Primitive given
          && (given.type() == wanted
              || (given.type().size() > 0
                  && Values.fits(wanted, Values.fromBits(given.type(), 0))));
    } else if (parameter instanceof NamedType named && named.is("System", "Type")) {
      return type instanceof ArgumentType.TypeName;
    }
    return parameter instanceof GenericVariable
        || type instanceof ArgumentType.Enumeration
        || (type instanceof ArgumentType.Primitive number && number.type().size() > 0);
  }

  private void named(List<NamedArgument> arguments) {
    for (NamedArgument named : arguments) {
      out.u8(named.isField() ? ArgumentCodes.FIELD : ArgumentCodes.PROPERTY);
      type(named.argument().type());
      out.serializedString(named.name());
      value(named.argument().type(), named.argument().value());
    }
  }

  private void boxed(Argument argument) {
    if (!(argument.type() instanceof ArgumentType.Boxed)) {
      type(argument.type());
    }
    value(argument.type(), argument.value());
  }

  private void type(ArgumentType type) {
    if (type instanceof ArgumentType.Primitive primitive) {
      out.u8(primitive.type().code());
    } else if (type instanceof ArgumentType.Enumeration enumeration) {
      out.u8(ArgumentCodes.ENUM).serializedString(enumeration.name());
    } else if (type instanceof ArgumentType.Vector vector) {
      out.u8(ArgumentCodes.VECTOR);
      type(vector.element());
    } else {
      out.u8(type instanceof ArgumentType.Boxed ? ArgumentCodes.BOXED : ArgumentCodes.TYPE_NAME);
    }
  }

  private void value(ArgumentType type, @Nullable Object value) {
    if (type instanceof ArgumentType.Primitive primitive) {
      primitive(primitive.type(), value);
    } else if (type instanceof ArgumentType.Enumeration enumeration) {
      primitive(enumeration.underlying(), value);
    } else if (type instanceof ArgumentType.TypeName) {
      primitive(PrimitiveType.STRING, value);
    } else if (type instanceof ArgumentType.Boxed && value instanceof Argument inner) {
      boxed(inner);
    } else if (type instanceof ArgumentType.Vector && value == null) {
      out.i32(ArgumentCodes.NULL_VECTOR);
    } else if (type instanceof ArgumentType.Vector vector && value instanceof List<?> elements) {
      out.i32(elements.size());
      for (Object element : elements) {
        boolean wrapped =
            element instanceof Argument typed && typed.type().equals(vector.element());
        value(vector.element(), wrapped ? ((Argument) element).value() : element);
      }
    } else {
      throw new IllegalArgumentException(value + " is not of type " + type);
    }
  }

  private void primitive(PrimitiveType type, @Nullable Object value) {
    if (type == PrimitiveType.STRING && (value == null || value instanceof String)) {
      out.serializedString((String) value);
    } else if (value != null && Values.fits(type, value)) {
      out.bits(Values.toBits(value), type.size());
    } else {
      throw new IllegalArgumentException(value + " is not of type " + type);
    }
  }
}
