package dev.laboras.cil.internal.table;

import static dev.laboras.cil.Fixtures.reread;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.member.AttributedType;
import org.junit.jupiter.api.Test;

final class RowFinderTest {
  private static final int TYPES = 200;

  /** The first types' rows are searched for in place, and those of the rest in the index. */
  @Test
  void searchAndIndexFindEachOwnersRowsInOrder() {
    ModuleDefinition module = Fixtures.library("rows");
    for (int i = 0; i < TYPES; i++) {
      TypeDefinition type = Fixtures.addClass(module, "T" + i);
      for (int j = 0; j < i % 4; j++) {
        type.interfaces().add(new AttributedType(Fixtures.system("I" + (i - j))));
      }
    }

    ModuleDefinition read = reread(module);

    for (TypeDefinition type : module.types()) {
      assertEquals(type.interfaces(), read.findType(type.name()).interfaces());
    }
  }
}
