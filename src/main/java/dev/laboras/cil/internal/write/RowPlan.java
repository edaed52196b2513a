package dev.laboras.cil.internal.write;

import dev.laboras.cil.Definition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.PrimitiveType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The types, fields and methods of a module in the order of their rows. */
final class RowPlan {
  /**
   * A table of exactly this many rows has two-byte indexes, yet an owner with no members after the
   * last row must point one past it. One filler row, which nothing can name, makes indexes wide.
   */
  static final int AWKWARD_ROWS = 0xFFFF;

  private static final String FILLER = "<filler>";

  final List<TypeDefinition> types;
  final List<FieldDefinition> fields = new ArrayList<>();
  final List<MethodDefinition> methods = new ArrayList<>();

  /** For each type, the row of its first field and of its first method. */
  final int[] firstFields;

  final int[] firstMethods;

  private final boolean keepTokens;

  RowPlan(ModuleDefinition module, boolean keepTokens) {
    this.keepTokens = keepTokens;
    types = new ArrayList<>(module.allTypes());
    if (keepTokens) {
      types.sort(Comparator.comparingInt(Definition::token));
    }
    firstFields = new int[types.size()];
    firstMethods = new int[types.size()];
    for (int i = 0; i < types.size(); i++) {
      firstFields[i] = fields.size() + 1;
      firstMethods[i] = methods.size() + 1;
      fields.addAll(types.get(i).fields());
      methods.addAll(types.get(i).methods());
    }
    if (Math.max(fields.size(), methods.size()) >= FormatLimitException.Limit.ROWS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.ROWS, null);
    }
    if (needsFiller(fields, firstFields)) {
      addGlobal(
          fields, firstFields, new FieldDefinition(FILLER, FieldFlags.STATIC, PrimitiveType.INT8));
    }
    if (needsFiller(methods, firstMethods)) {
      MethodDefinition filler =
          new MethodDefinition(
              FILLER, MethodFlags.STATIC, MethodSignature.ofStatic(PrimitiveType.VOID));
      filler.setBody(new MethodBody().add(OpCode.RET));
      addGlobal(methods, firstMethods, filler);
    }
  }

  private static boolean needsFiller(List<?> members, int[] firstRows) {
    return members.size() == AWKWARD_ROWS && firstRows[firstRows.length - 1] > AWKWARD_ROWS;
  }

  private static <T> void addGlobal(List<T> members, int[] firstRows, T filler) {
    members.add(0, filler);
    for (int i = 1; i < firstRows.length; i++) {
      firstRows[i]++;
    }
  }

  int size() {
    return types.size() + fields.size() + methods.size();
  }

  void define(Tokens tokens) {
    define(tokens, Table.TYPE_DEF, types);
    define(tokens, Table.FIELD, fields);
    define(tokens, Table.METHOD, methods);
  }

  private void define(Tokens tokens, Table table, List<? extends Definition> definitions) {
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      if (keepTokens && definition.token() != table.token(i + 1)) {
        throw new InvalidModuleException(
            "cannot keep the original identity: " + definition + " is new or has moved");
      }
      tokens.define(definition, table.token(i + 1));
    }
  }
}
