package dev.laboras.cil.internal.blob;

import dev.laboras.cil.Blob;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.Argument;
import dev.laboras.cil.attribute.ArgumentType;
import dev.laboras.cil.attribute.AttributeArguments;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.NamedArgument;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the arguments of attributes. */
public final class AttributeDecoder {
  private static final int MAX_DEPTH = 32;
  private static final String XML_PERMISSIONS =
      "System.Security.Permissions.PermissionSetAttribute";

  private final ByteCursor in;
  private final EnumTypes enums;
  private int depth;

  private AttributeDecoder(ByteCursor in, EnumTypes enums) {
    this.in = in;
    this.enums = enums;
  }

  public static AttributeArguments decode(
      CustomAttribute attribute, @Nullable ModuleDefinition module, @Nullable Resolver resolver) {
    Method constructor = attribute.constructor();
    List<TypeSignature> parameters = constructor.signature().parameters();
    if (attribute.value().isEmpty() && parameters.isEmpty()) {
      return new AttributeArguments(List.of(), List.of());
    }
    TypeSignature owner = constructor.declaringType();
    String name = owner instanceof NamedType named ? named.fullName() : owner.toString();
    ByteCursor in = ByteCursor.of(attribute.value(), "attribute " + name);
    if (in.u16() != ArgumentCodes.PROLOG) {
      throw in.damaged("the prolog is missing");
    }
    ModuleDefinition home =
        module == null && owner instanceof TypeDefinition defined ? defined.module() : module;
    AttributeDecoder decoder = new AttributeDecoder(in, new EnumTypes(home, resolver));
    List<Argument> fixed = new ArrayList<>();
    for (TypeSignature parameter : parameters) {
      fixed.add(decoder.argument(decoder.typeOf(parameter, owner)));
    }
    return new AttributeArguments(fixed, decoder.named(in.u16()));
  }

  public static List<SecurityDeclaration.Permission> decode(
      Blob set, ModuleDefinition module, Resolver resolver) {
    ByteCursor in = ByteCursor.of(set, "permission set");
    if (!in.hasMore() || in.peek() != ArgumentCodes.PERMISSION_SET) {
      NamedArgument xml = new NamedArgument(false, "XML", Argument.of(in.utf16(set.length() / 2)));
      return List.of(new SecurityDeclaration.Permission(XML_PERMISSIONS, List.of(xml)));
    }
    EnumTypes enums = new EnumTypes(module, resolver);
    List<SecurityDeclaration.Permission> permissions = new ArrayList<>();
    for (int left = in.skip(1).count(); left > 0; left--) {
      String typeName = in.utf8(in.compressed());
      ByteCursor properties = in.slice(in.compressed());
      List<NamedArgument> named = new AttributeDecoder(properties, enums).named(properties.count());
      permissions.add(new SecurityDeclaration.Permission(typeName, List.copyOf(named)));
    }
    return List.copyOf(permissions);
  }

  private ArgumentType typeOf(TypeSignature parameter, TypeSignature owner) {
    TypeSignature type = parameter.unmodified();
    if (type == PrimitiveType.OBJECT) {
      return new ArgumentType.Boxed();
    } else if (type instanceof PrimitiveType primitive) {
      return primitive(primitive);
    } else if (type instanceof VectorType vector) {
      return new ArgumentType.Vector(typeOf(vector.element(), owner));
    } else if (type instanceof NamedType named) {
      return named.is("System", "Type") ? new ArgumentType.TypeName() : enums.of(named);
    } else if (type instanceof GenericInstanceType nestedInGeneric) {
      return enums.of(nestedInGeneric.genericType());
    } else if (type instanceof GenericVariable variable
        && owner instanceof GenericInstanceType generic
        && variable.index() < generic.arguments().size()) {
      return typeOf(generic.arguments().get(variable.index()), generic.genericType());
    }
    throw in.damaged("an attribute cannot take a " + type);
  }

  private ArgumentType primitive(@Nullable PrimitiveType type) {
    if (type == null || (type.size() == 0 && type != PrimitiveType.STRING)) {
      throw in.damaged("an argument has a type that attributes cannot take");
    }
    return new ArgumentType.Primitive(type);
  }

  private List<NamedArgument> named(int count) {
    List<NamedArgument> arguments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int kind = in.u8();
      if (kind != ArgumentCodes.FIELD && kind != ArgumentCodes.PROPERTY) {
        throw in.damaged("a named argument is neither a field nor a property");
      }
      ArgumentType type = type();
      String name = in.utf8(in.compressed());
      arguments.add(new NamedArgument(kind == ArgumentCodes.FIELD, name, argument(type)));
    }
    return arguments;
  }

  private ArgumentType type() {
    int code = in.u8();
    return code == ArgumentCodes.VECTOR ? new ArgumentType.Vector(scalar(in.u8())) : scalar(code);
  }

  private ArgumentType scalar(int code) {
    return switch (code) {
      case ArgumentCodes.TYPE_NAME -> new ArgumentType.TypeName();
      case ArgumentCodes.BOXED -> new ArgumentType.Boxed();
      case ArgumentCodes.ENUM -> enums.named(in.utf8(in.compressed()));
      default -> primitive(PrimitiveType.ofCode(code));
    };
  }

  private Argument argument(ArgumentType type) {
    if (++depth > MAX_DEPTH) {
      throw in.damaged("arguments nest too deeply");
    }
    Argument argument = new Argument(type, value(type));
    depth--;
    return argument;
  }

  private @Nullable Object value(ArgumentType type) {
    if (type instanceof ArgumentType.Primitive primitive) {
      return primitive.type() == PrimitiveType.STRING ? string() : number(primitive.type());
    } else if (type instanceof ArgumentType.Enumeration enumeration) {
      return number(enumeration.underlying());
    } else if (type instanceof ArgumentType.Vector vector) {
      return elements(vector.element());
    }
    return type instanceof ArgumentType.Boxed ? argument(type()) : string();
  }

  private @Nullable List<Argument> elements(ArgumentType type) {
    int length = in.i32();
    if (length == ArgumentCodes.NULL_VECTOR) {
      return null;
    } else if (length < 0 || length > in.remaining()) {
      throw in.damaged("an array is longer than the data");
    }
    List<Argument> elements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      elements.add(argument(type));
    }
    return List.copyOf(elements);
  }

  private Object number(PrimitiveType type) {
    return Values.fromBits(type, in.bits(type.size()));
  }

  private @Nullable String string() {
    if (in.peek() == ArgumentCodes.NULL_STRING) {
      in.skip(1);
      return null;
    }
    return in.utf8(in.compressed());
  }
}
