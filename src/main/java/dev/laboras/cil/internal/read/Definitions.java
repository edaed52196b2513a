package dev.laboras.cil.internal.read;

import dev.laboras.cil.Definition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MemberDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.internal.model.DefinitionFactory;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.signature.NamedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the one object for each type, field and method of a file, when it is first needed. */
final class Definitions {
  /** How deeply types may nest. Past it, they are taken to nest in a cycle. */
  static final int MAX_NESTING = 256;

  private final Tables tables;
  private final DefinitionFactory factory;
  private final ModuleDefinition module;
  private final @Nullable Definition[][] byTable = new Definition[Table.METHOD.id + 1][0];

  Definitions(Tables tables, DefinitionFactory factory, ModuleDefinition module) {
    this.tables = tables;
    this.factory = factory;
    this.module = module;
  }

  private @Nullable Definition[] cache(Table table) {
    if (byTable[table.id].length == 0) {
      byTable[table.id] = new Definition[tables.rows(table) + 1];
    }
    return byTable[table.id];
  }

  synchronized TypeDefinition type(int token) {
    return type(token, 0);
  }

  private TypeDefinition type(int token, int depth) {
    @Nullable Definition[] cache = cache(Table.TYPE_DEF);
    if (cache[Table.row(token)] instanceof TypeDefinition known) {
      return known;
    }
    int nesting = tables.findFirst(Column.NESTED_CLASS_TYPE, token);
    TypeDefinition outer = null;
    if (nesting != 0 && depth < MAX_NESTING) {
      outer = type(tables.token(Column.NESTED_CLASS_OUTER, nesting), depth + 1);
    }
    if (nesting != 0 && (outer == null || isTooDeep(outer))) {
      throw tables.damaged(token, "types are nested in a cycle, or too deeply");
    }
    TypeDefinition type =
        factory.type(
            outer != null ? outer : module,
            token,
            tables.string(Column.TYPE_DEF_NAMESPACE, token),
            tables.string(Column.TYPE_DEF_NAME, token),
            tables.get(Column.TYPE_DEF_FLAGS, token));
    cache[Table.row(token)] = type;
    return type;
  }

  /** Returns whether a type lies so deep that none may be nested in it. */
  static boolean isTooDeep(NamedType type) {
    int depth = 0;
    for (NamedType outer = type; outer != null; outer = outer.declaringType()) {
      depth++;
    }
    return depth >= MAX_NESTING;
  }

  synchronized FieldDefinition field(int token) {
    return cache(Table.FIELD)[Table.row(token)] instanceof FieldDefinition known
        ? known
        : newField(owner(Column.TYPE_DEF_FIELDS, token), token);
  }

  synchronized MethodDefinition method(int token) {
    return cache(Table.METHOD)[Table.row(token)] instanceof MethodDefinition known
        ? known
        : newMethod(owner(Column.TYPE_DEF_METHODS, token), token);
  }

  private TypeDefinition owner(Column list, int member) {
    int row = tables.runOwner(list, member);
    return type(Table.TYPE_DEF.token(row));
  }

  synchronized List<FieldDefinition> fields(TypeDefinition owner) {
    int end = tables.runEnd(Column.TYPE_DEF_FIELDS, Table.row(owner.token()));
    int row = tables.runStart(Column.TYPE_DEF_FIELDS, Table.row(owner.token()));
    List<FieldDefinition> fields = new ArrayList<>(end - row);
    for (; row < end; row++) {
      fields.add(
          cache(Table.FIELD)[row] instanceof FieldDefinition known
              ? checkOwner(known, owner)
              : newField(owner, Table.FIELD.token(row)));
    }
    return fields;
  }

  synchronized List<MethodDefinition> methods(TypeDefinition owner) {
    int end = tables.runEnd(Column.TYPE_DEF_METHODS, Table.row(owner.token()));
    int row = tables.runStart(Column.TYPE_DEF_METHODS, Table.row(owner.token()));
    List<MethodDefinition> methods = new ArrayList<>(end - row);
    for (; row < end; row++) {
      methods.add(
          cache(Table.METHOD)[row] instanceof MethodDefinition known
              ? checkOwner(known, owner)
              : newMethod(owner, Table.METHOD.token(row)));
    }
    return methods;
  }

  private <T extends MemberDefinition> T checkOwner(T member, TypeDefinition owner) {
    if (member.declaringType() != owner) {
      throw tables.damaged(member.token(), "the member belongs to two types");
    }
    return member;
  }

  private FieldDefinition newField(TypeDefinition owner, int token) {
    String name = tables.string(Column.FIELD_NAME, token);
    FieldDefinition field =
        factory.field(owner, token, name, tables.get(Column.FIELD_FLAGS, token));
    cache(Table.FIELD)[Table.row(token)] = field;
    return field;
  }

  private MethodDefinition newMethod(TypeDefinition owner, int token) {
    String name = tables.string(Column.METHOD_NAME, token);
    MethodDefinition method =
        factory.method(owner, token, name, tables.get(Column.METHOD_FLAGS, token));
    method.setImplFlags(tables.get(Column.METHOD_IMPL_FLAGS, token));
    cache(Table.METHOD)[Table.row(token)] = method;
    return method;
  }

  /** Returns the top-level types, having made the nested ones too, so that a cycle is noticed. */
  synchronized List<TypeDefinition> topLevelTypes() {
    List<TypeDefinition> types = new ArrayList<>();
    for (int row = 1; row <= tables.rows(Table.TYPE_DEF); row++) {
      TypeDefinition type = type(Table.TYPE_DEF.token(row));
      if (type.declaringType() == null) {
        types.add(type);
      }
    }
    return types;
  }

  synchronized List<TypeDefinition> nestedTypes(TypeDefinition owner) {
    List<TypeDefinition> types = new ArrayList<>();
    for (int row : tables.find(Column.NESTED_CLASS_OUTER, owner.token())) {
      int token = tables.token(Column.NESTED_CLASS_TYPE, row);
      if (tables.findFirst(Column.NESTED_CLASS_TYPE, token) != row) {
        throw tables.damaged(token, "the type is nested twice");
      }
      types.add(type(token));
    }
    return types;
  }
}
