package dev.laboras.cil.internal.read;

import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.signature.NamedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Loads custom attributes and security declarations. */
final class Attributes {
  private static final Set<Table> REFERENCE_TABLES =
      Set.of(
          Table.TYPE_REF,
          Table.TYPE_SPEC,
          Table.MEMBER_REF,
          Table.METHOD_SPEC,
          Table.STAND_ALONE_SIG,
          Table.ASSEMBLY_REF,
          Table.MODULE_REF,
          Table.FILE);

  private final Tables tables;
  private final References references;

  Attributes(References references) {
    this.tables = references.tables;
    this.references = references;
  }

  List<CustomAttribute> of(int owner) {
    List<CustomAttribute> attributes = new ArrayList<>();
    for (int row : tables.find(Column.CUSTOM_ATTRIBUTE_OWNER, owner)) {
      attributes.add(load(row));
    }
    return attributes;
  }

  private CustomAttribute load(int row) {
    return new CustomAttribute(
        references.method(tables.token(Column.CUSTOM_ATTRIBUTE_CONSTRUCTOR, row)),
        tables.blob(Column.CUSTOM_ATTRIBUTE_VALUE, row));
  }

  boolean has(int owner, String namespace, String name) {
    for (int row : tables.find(Column.CUSTOM_ATTRIBUTE_OWNER, owner)) {
      int constructor = tables.token(Column.CUSTOM_ATTRIBUTE_CONSTRUCTOR, row);
      int type =
          Table.METHOD.holds(constructor)
              ? Table.TYPE_DEF.token(tables.runOwner(Column.TYPE_DEF_METHODS, constructor))
              : tables.token(Column.MEMBER_REF_PARENT, constructor);
      // A definition may have been renamed since it was read, so it is asked itself.
      boolean candidate =
          Table.TYPE_DEF.holds(type)
              || (Table.TYPE_REF.holds(type)
                  && tables.heaps.stringEquals(tables.get(Column.TYPE_REF_NAME, type), name));
      if (candidate && references.get(type, NamedType.class).is(namespace, name)) {
        return true;
      }
    }
    return false;
  }

  List<SecurityDeclaration> security(int owner) {
    List<SecurityDeclaration> declarations = new ArrayList<>();
    for (int row : tables.find(Column.DECL_SECURITY_OWNER, owner)) {
      declarations.add(
          new SecurityDeclaration(
              tables.get(Column.DECL_SECURITY_ACTION, row),
              tables.blob(Column.DECL_SECURITY_VALUE, row),
              of(Table.DECL_SECURITY.token(row))));
    }
    return declarations;
  }

  List<ReferenceAttribute> onReferences() {
    List<ReferenceAttribute> attributes = new ArrayList<>();
    for (int row = 1; row <= tables.rows(Table.CUSTOM_ATTRIBUTE); row++) {
      int owner = tables.token(Column.CUSTOM_ATTRIBUTE_OWNER, row);
      if (REFERENCE_TABLES.contains(Table.ofId(owner >>> 24))) {
        Object target = references.get(owner);
        if (!(target instanceof Locals)) {
          attributes.add(new ReferenceAttribute(target, load(row)));
        }
      }
    }
    return attributes;
  }
}
