package dev.laboras.cil.internal.read;

import dev.laboras.cil.Definition;
import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.internal.model.DefinitionFactory;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.member.Accessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Loads the parts of a definition that no token in code can name, so that their owner alone holds
 * them.
 */
final class OwnedParts {
  private static final int COST_OF_PARAMETER = 8;

  private final Tables tables;
  private final DefinitionFactory factory;
  private final Definitions definitions;

  OwnedParts(Tables tables, DefinitionFactory factory, Definitions definitions) {
    this.tables = tables;
    this.factory = factory;
    this.definitions = definitions;
  }

  List<PropertyDefinition> properties(TypeDefinition owner) {
    List<PropertyDefinition> properties = new ArrayList<>();
    for (int row :
        run(
            Column.PROPERTY_MAP_PROPERTIES,
            tables.findFirst(Column.PROPERTY_MAP_OWNER, owner.token()))) {
      String name = tables.string(Column.PROPERTY_NAME, row);
      int flags = tables.get(Column.PROPERTY_FLAGS, row);
      properties.add(factory.property(owner, Table.PROPERTY.token(row), name, flags));
    }
    return properties;
  }

  List<EventDefinition> events(TypeDefinition owner) {
    List<EventDefinition> events = new ArrayList<>();
    for (int row :
        run(Column.EVENT_MAP_EVENTS, tables.findFirst(Column.EVENT_MAP_OWNER, owner.token()))) {
      String name = tables.string(Column.EVENT_NAME, row);
      int flags = tables.get(Column.EVENT_FLAGS, row);
      events.add(factory.event(owner, Table.EVENT.token(row), name, flags));
    }
    return events;
  }

  List<ParameterDefinition> parameters(MethodDefinition owner) {
    // Each parameter gets an object even if it has no row, and methods may share a huge signature.
    tables.file.charge(owner.signature().parameters().size() * COST_OF_PARAMETER, "parameters");
    List<ParameterDefinition> parameters = new ArrayList<>();
    for (int row : run(Column.METHOD_PARAMS, Table.row(owner.token()))) {
      String name = tables.string(Column.PARAM_NAME, row);
      int flags = tables.get(Column.PARAM_FLAGS, row);
      int index = tables.get(Column.PARAM_SEQUENCE, row) - 1;
      parameters.add(factory.parameter(owner, Table.PARAM.token(row), name, flags, index));
    }
    return parameters;
  }

  /** Returns the rows that a list column gives its owner; none if the owner's row is 0. */
  private int[] run(Column list, int owner) {
    int start = owner == 0 ? 0 : tables.runStart(list, owner);
    int[] rows = new int[owner == 0 ? 0 : tables.runEnd(list, owner) - start];
    tables.file.charge(rows.length, "member lists");
    for (int i = 0; i < rows.length; i++) {
      rows[i] = start + i;
    }
    return rows;
  }

  List<GenericParameter> genericParameters(Definition owner) {
    int[] rows = tables.find(Column.GENERIC_PARAM_OWNER, owner.token());
    List<GenericParameter> parameters = new ArrayList<>(rows.length);
    GenericParameter[] byNumber = new GenericParameter[rows.length];
    for (int row : rows) {
      int token = Table.GENERIC_PARAM.token(row);
      int number = tables.get(Column.GENERIC_PARAM_NUMBER, row);
      if (number >= rows.length || byNumber[number] != null) {
        throw tables.damaged(token, "generic parameters are not numbered from 0 up");
      }
      String name = tables.string(Column.GENERIC_PARAM_NAME, row);
      int flags = tables.get(Column.GENERIC_PARAM_FLAGS, row);
      byNumber[number] = factory.genericParameter(owner, token, name, flags);
    }
    Collections.addAll(parameters, byNumber);
    return parameters;
  }

  List<Accessor> accessors(int token) {
    List<Accessor> accessors = new ArrayList<>();
    for (int row : tables.find(Column.METHOD_SEMANTICS_OWNER, token)) {
      MethodDefinition method =
          definitions.method(tables.token(Column.METHOD_SEMANTICS_METHOD, row));
      int roles = tables.get(Column.METHOD_SEMANTICS_ROLE, row);
      for (Accessor.Role role : Accessor.Role.values()) {
        if ((roles & role.code()) != 0) {
          accessors.add(new Accessor(role, method));
        }
      }
    }
    return accessors;
  }
}
