package dev.laboras.cil.internal.write;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.Definition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.internal.model.NameIndex;
import dev.laboras.cil.internal.model.OriginalRows;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.model.Signatures;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.GenericMethod;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.CallingConvention;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each type and member its token, adding rows for whatever the module does not define.
 *
 * <p>An object that was seen before is found by identity. A new one is reduced to the cells of its
 * row, so that equal references share a row however they were made.
 */
final class Tokens {
  /** The cells of a reference's row. */
  private record Row(int table, int first, int second, int third) {
    static Row of(Table table, int[] cells) {
      return new Row(table.id, cells[0], cells[cells.length / 2], cells[cells.length - 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row that
          && table == that.table
          && first == that.first
          && second == that.second
          && third == that.third;
    }

    @Override
    public int hashCode() {
      return ((first * 0x9E3779B1 + second) * 0x9E3779B1 + third) * 31 + table;
    }
  }

  final MetadataBuilder metadata;
  final SignatureEncoder signatures;
  final Scopes scopes;
  private final ModuleDefinition module;
  private final IdentityHashMap<Object, Integer> byIdentity;
  private final Map<Row, Integer> byContent = new HashMap<>();
  private @Nullable NameIndex<ExportedType> exports;

  Tokens(ModuleDefinition module, MetadataBuilder metadata, WriteOptions options, int expected) {
    this.module = module;
    this.metadata = metadata;
    this.byIdentity = new IdentityHashMap<>(expected);
    this.scopes = new Scopes(module);
    this.signatures = new SignatureEncoder(this, options);
  }

  void define(Definition definition, int token) {
    byIdentity.put(definition, token);
  }

  /** Returns the token of a definition that must be in this module. */
  int own(Definition definition) {
    Integer token = byIdentity.get(definition);
    if (token == null || !(Table.METHOD.holds(token) || Table.TYPE_DEF.holds(token))) {
      throw new InvalidModuleException(definition + " is not in the module " + module.name());
    }
    return token;
  }

  /** Adds a file's references and literals first and in order, so that they keep their tokens. */
  void restore(OriginalRows original) {
    for (Table table : OriginalRows.TABLES) {
      List<Object> rows = requireNonNull(original.references().get(table));
      // A row may mention a later one, which must not be added out of turn.
      for (int i = 0; i < rows.size(); i++) {
        if (tableOf(rows.get(i)) == table) {
          byIdentity.putIfAbsent(rows.get(i), table.token(i + 1));
        }
      }
      for (Object item : rows) {
        int[] cells = cells(table, item);
        byContent.putIfAbsent(Row.of(table, cells), metadata.tables.add(table, cells));
      }
    }
    for (String literal : original.userStrings()) {
      metadata.appendUserString(literal);
    }
  }

  /** Returns the token of a type, a method, a field, a call site's signature or {@link Locals}. */
  int of(Object item) {
    Integer token = byIdentity.get(item);
    if (token == null) {
      NamedType named = item instanceof PrimitiveType type ? scopes.inCoreLibrary(type) : null;
      token = named != null ? of(named) : intern(item);
      if (!(item instanceof Locals)) {
        byIdentity.put(item, token);
      }
    }
    return token;
  }

  int optional(@Nullable TypeSignature type) {
    return type == null ? 0 : of(type);
  }

  /**
   * Runtimes want a base type by name, so a primitive needs a core library even if none is known.
   */
  int baseType(@Nullable TypeSignature type) {
    return type instanceof PrimitiveType primitive && scopes.inCoreLibrary(primitive) == null
        ? of(primitive.in(AssemblyReference.MSCORLIB))
        : optional(type);
  }

  private int intern(Object item) {
    Table table = tableOf(item);
    int[] cells = cells(table, item);
    Row row = Row.of(table, cells);
    Integer token = byContent.get(row);
    if (token == null) {
      token = metadata.tables.add(table, cells);
      byContent.put(row, token);
    }
    return token;
  }

  private static Table tableOf(Object item) {
    if (item instanceof Method || item instanceof Field) {
      return item instanceof GenericMethod ? Table.METHOD_SPEC : Table.MEMBER_REF;
    } else if (item instanceof TypeSignature) {
      return item instanceof NamedType ? Table.TYPE_REF : Table.TYPE_SPEC;
    } else if (item instanceof MethodSignature || item instanceof Locals) {
      return Table.STAND_ALONE_SIG;
    }
    throw new InvalidModuleException("metadata cannot refer to " + item);
  }

  private int[] cells(Table table, Object item) {
    if (item instanceof GenericMethod generic) {
      return cells(generic);
    } else if (item instanceof Method method) {
      return new int[] {
        parent(method), metadata.string(method.name()), signatures.method(method.signature())
      };
    } else if (item instanceof Field field) {
      return new int[] {
        parent(field.declaringType()), metadata.string(field.name()), signatures.field(field.type())
      };
    } else if (item instanceof NamedType type && table == Table.TYPE_REF) {
      return new int[] {
        scope(type), metadata.string(type.name()), metadata.string(type.namespace())
      };
    } else if (item instanceof TypeSignature type) {
      return new int[] {table == Table.TYPE_SPEC ? signatures.type(type) : signatures.field(type)};
    } else if (item instanceof Locals locals) {
      return new int[] {signatures.types(SignatureCodes.LOCALS, locals.types())};
    }
    return new int[] {signatures.method((MethodSignature) item)};
  }

  private int scope(NamedType type) {
    NamedType outer = type.declaringType();
    if (outer != null) {
      return of(outer);
    } else if (type instanceof TypeDefinition foreign) {
      return scopes.of(foreign.module());
    }
    ResolutionScope scope = ((TypeReference) type).scope();
    return scope == module && isExported(type) ? 0 : scopes.of(scope);
  }

  private boolean isExported(NamedType type) {
    if (exports == null) {
      exports = new NameIndex.OfExports(module.exportedTypes());
    }
    return exports.find(type.namespace(), type.name()) != null;
  }

  private int[] cells(GenericMethod generic) {
    if (generic.arguments().size() != generic.signature().genericArity()) {
      throw new InvalidModuleException(generic + " has the wrong number of type arguments");
    }
    return new int[] {
      of(generic.method()), signatures.types(SignatureCodes.METHOD_INSTANCE, generic.arguments())
    };
  }

  private int parent(Method method) {
    int parent = parent(method.declaringType());
    if (method.signature().convention() == CallingConvention.VARARG
        && method.declaringType() instanceof TypeDefinition owner
        && Table.TYPE_DEF.holds(parent)) {
      // A call to a vararg method of this module names the method itself as its parent.
      for (MethodDefinition declared : owner.findMethods(method.name())) {
        if (Signatures.match(declared.signature(), method.signature())) {
          parent = own(declared);
        }
      }
    }
    return parent;
  }

  /** The global members of another module have that module as their parent. */
  private int parent(TypeSignature owner) {
    if (owner instanceof NamedType named
        && named.is("", "<Module>")
        && !(owner instanceof TypeDefinition own && own.module() == module)) {
      int scope = scope(named);
      if (Table.MODULE_REF.holds(scope)) {
        return scope;
      }
    }
    return of(owner);
  }

  /** Adds the rows for the custom attributes of something that has a token. */
  void addAttributes(int owner, AttributeProvider provider) {
    List<CustomAttribute> attributes = provider.customAttributes();
    for (int i = 0; i < attributes.size(); i++) {
      addAttribute(owner, attributes.get(i));
    }
  }

  void addAttribute(int owner, CustomAttribute attribute) {
    metadata.tables.add(
        Table.CUSTOM_ATTRIBUTE,
        owner,
        of(attribute.constructor()),
        metadata.blob(attribute.value()));
  }

  void addSecurity(int owner, List<SecurityDeclaration> declarations) {
    for (int i = 0; i < declarations.size(); i++) {
      SecurityDeclaration declaration = declarations.get(i);
      int set = metadata.blob(declaration.permissions());
      addAttributes(
          metadata.tables.add(Table.DECL_SECURITY, declaration.action(), owner, set), declaration);
    }
  }
}
