package dev.laboras.cil.internal.read;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.member.FieldReference;
import dev.laboras.cil.member.GenericMethod;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns tokens into types, members and scopes. What it caches is immutable, so threads share the
 * caches without a lock, and a race only decodes something twice.
 */
final class References {
  private static final int RECENT_SIGNATURES = 4096;
  private static final int NO_METADATA = 1;

  /** A table's decoded rows. The final field publishes the array safely. */
  private static final class Cache {
    final @Nullable Object[] rows;

    Cache(int size) {
      rows = new Object[size];
    }
  }

  private record Recent(int blob, MethodSignature signature) {}

  final Tables tables;
  final Definitions definitions;
  private final ModuleDefinition module;
  private final @Nullable Cache[] caches = new Cache[Table.IDS];
  private @Nullable Cache recent;

  References(Tables tables, Definitions definitions, ModuleDefinition module) {
    this.tables = tables;
    this.definitions = definitions;
    this.module = module;
  }

  /** Returns whatever a token of an existing row stands for. */
  Object get(int token) {
    return get(token, 0);
  }

  private Object get(int token, int depth) {
    Table table = requireNonNull(Table.ofId(token >>> 24));
    if (table == Table.METHOD) {
      return definitions.method(token);
    } else if (table == Table.FIELD) {
      return definitions.field(token);
    } else if (table == Table.TYPE_DEF) {
      return definitions.type(token);
    }
    Cache cache = caches[table.id];
    if (cache == null) {
      cache = new Cache(tables.rows(table) + 1);
      caches[table.id] = cache;
    }
    Object value = cache.rows[Table.row(token)];
    if (value == null) {
      value = decode(table, token, depth);
      cache.rows[Table.row(token)] = value;
    }
    return value;
  }

  private Object decode(Table table, int token, int depth) {
    return switch (table) {
      case TYPE_REF -> typeReference(token, depth);
      case TYPE_SPEC -> decoder(Column.TYPE_SPEC_SIGNATURE, token).type();
      case MEMBER_REF -> memberReference(token);
      case METHOD_SPEC ->
          new GenericMethod(
              method(tables.token(Column.METHOD_SPEC_METHOD, token)),
              decoder(Column.METHOD_SPEC_ARGUMENTS, token).types(SignatureCodes.METHOD_INSTANCE));
      case STAND_ALONE_SIG -> decoder(Column.STAND_ALONE_SIG_VALUE, token).standAlone();
      case ASSEMBLY_REF -> assemblyReference(token);
      case MODULE_REF -> new ModuleReference(tables.string(Column.MODULE_REF_NAME, token));
      case FILE ->
          new FileReference(
              tables.string(Column.FILE_NAME, token),
              (tables.get(Column.FILE_FLAGS, token) & NO_METADATA) == 0,
              tables.blob(Column.FILE_HASH, token));
      default -> throw tables.damaged(token, "the row is used as a type or member");
    };
  }

  <T> T get(int token, Class<T> kind) {
    Object value = get(token);
    if (!kind.isInstance(value)) {
      throw tables.damaged(
          token, "the row is used as a " + kind.getSimpleName() + ", which it is not");
    }
    return kind.cast(value);
  }

  <T> List<T> all(Table table, Class<T> kind) {
    List<T> all = new ArrayList<>();
    for (int row = 1; row <= tables.rows(table); row++) {
      all.add(get(table.token(row), kind));
    }
    return all;
  }

  TypeSignature type(int token) {
    return get(token, TypeSignature.class);
  }

  Method method(int token) {
    return get(token, Method.class);
  }

  /** Returns a type from a place where only a class can stand, such as a base type. */
  TypeSignature classType(int token) {
    TypeSignature type = type(token);
    return type instanceof TypeReference bare ? bare.withKind(TypeReference.Kind.CLASS) : type;
  }

  SignatureDecoder decoder(Column column, int row) {
    return new SignatureDecoder(this, tables.cursor(column, row));
  }

  /** Decodes a method's or property's signature. Many rows share a blob, and so the result. */
  MethodSignature signature(Column column, int row) {
    Cache cache = recent;
    if (cache == null) {
      cache = new Cache(RECENT_SIGNATURES);
      recent = cache;
    }
    int blob = tables.get(column, row);
    int slot = blob & (RECENT_SIGNATURES - 1);
    if (cache.rows[slot] instanceof Recent known && known.blob == blob) {
      return known.signature;
    }
    MethodSignature signature = decoder(column, row).method();
    cache.rows[slot] = new Recent(blob, signature);
    return signature;
  }

  private TypeReference typeReference(int token, int depth) {
    int scopeToken = tables.optionalToken(Column.TYPE_REF_SCOPE, token);
    ResolutionScope scope = module;
    if (!Table.MODULE.holds(scopeToken) && depth < Definitions.MAX_NESTING) {
      scope = (ResolutionScope) get(scopeToken, depth + 1);
    }
    if (depth >= Definitions.MAX_NESTING
        || (scope instanceof TypeReference outer && Definitions.isTooDeep(outer))) {
      throw tables.damaged(token, "type references are nested in a cycle, or too deeply");
    }
    return new TypeReference(
        scope,
        tables.string(Column.TYPE_REF_NAMESPACE, token),
        tables.string(Column.TYPE_REF_NAME, token),
        TypeReference.Kind.UNKNOWN);
  }

  private Object memberReference(int token) {
    Object parent = get(tables.token(Column.MEMBER_REF_PARENT, token));
    TypeSignature owner;
    if (parent instanceof MethodDefinition vararg) {
      owner = vararg.declaringType();
    } else if (parent instanceof ModuleReference other) {
      owner = TypeReference.ofClass(other, "", "<Module>");
    } else {
      owner = (TypeSignature) parent;
    }
    String name = tables.string(Column.MEMBER_REF_NAME, token);
    SignatureDecoder decoder = decoder(Column.MEMBER_REF_SIGNATURE, token);
    return decoder.isField()
        ? new FieldReference(owner, name, decoder.field())
        : new MethodReference(owner, name, signature(Column.MEMBER_REF_SIGNATURE, token));
  }

  private AssemblyReference assemblyReference(int token) {
    return new AssemblyReference(
        tables.string(Column.ASSEMBLY_REF_NAME, token),
        new Version(
            tables.get(Column.ASSEMBLY_REF_MAJOR, token),
            tables.get(Column.ASSEMBLY_REF_MINOR, token),
            tables.get(Column.ASSEMBLY_REF_BUILD, token),
            tables.get(Column.ASSEMBLY_REF_REVISION, token)),
        tables.string(Column.ASSEMBLY_REF_CULTURE, token),
        tables.blob(Column.ASSEMBLY_REF_KEY, token),
        tables.get(Column.ASSEMBLY_REF_FLAGS, token),
        tables.blob(Column.ASSEMBLY_REF_HASH, token));
  }
}
