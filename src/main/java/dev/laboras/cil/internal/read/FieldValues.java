package dev.laboras.cil.internal.read;

import dev.laboras.cil.Blob;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.model.SignatureCodes;
import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.internal.pe.PeImage;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Loads constants, and the data that an image holds for static fields. */
final class FieldValues {
  private static final String PART = "field data";

  private final PeImage image;
  private final Tables tables;
  private int @Nullable [] addresses;

  FieldValues(PeImage image, Tables tables) {
    this.image = image;
    this.tables = tables;
  }

  @Nullable Constant constant(int owner) {
    int row = tables.findFirst(Column.CONSTANT_OWNER, owner);
    if (row == 0) {
      return null;
    }
    int code = tables.get(Column.CONSTANT_TYPE, row) & 0xFF;
    PrimitiveType type = PrimitiveType.ofCode(code);
    ByteCursor in = tables.cursor(Column.CONSTANT_VALUE, row);
    if (code == SignatureCodes.CLASS) {
      return Constant.NULL;
    } else if (type == PrimitiveType.STRING) {
      return new Constant(type, in.utf16(in.remaining() / 2));
    } else if (type == null || type.size() == 0) {
      throw tables.damaged(Table.CONSTANT.token(row), "a constant cannot have the type " + code);
    }
    return new Constant(type, Values.fromBits(type, in.bits(type.size())));
  }

  /** The file does not give the data's size: it is that of the field's type. */
  @Nullable Blob data(int field, References references) {
    int row = tables.findFirst(Column.FIELD_RVA_OWNER, field);
    int rva = row == 0 ? 0 : tables.get(Column.FIELD_RVA_ADDRESS, row);
    if (rva == 0) {
      return null;
    }
    int size = sizeOf(references.decoder(Column.FIELD_SIGNATURE, field).field().unmodified());
    return image.data(rva, size != 0 ? size : distanceToNext(rva), PART);
  }

  /** Returns 0 where only laying the type out would tell. */
  private int sizeOf(TypeSignature type) {
    if (type instanceof TypeDefinition definition) {
      int layout = tables.findFirst(Column.CLASS_LAYOUT_OWNER, definition.token());
      return layout == 0 ? 0 : tables.get(Column.CLASS_LAYOUT_SIZE, layout);
    }
    return type instanceof PrimitiveType primitive ? primitive.size() : 0;
  }

  private synchronized int distanceToNext(int rva) {
    if (addresses == null) {
      int[] all = new int[tables.rows(Table.FIELD_RVA)];
      for (int row = 1; row <= all.length; row++) {
        all[row - 1] = tables.get(Column.FIELD_RVA_ADDRESS, row);
      }
      Arrays.sort(all);
      addresses = all;
    }
    int found = Arrays.binarySearch(addresses, rva + 1);
    int next = found < 0 ? ~found : found;
    int available = image.available(rva, PART);
    return next < addresses.length ? Math.min(addresses[next] - rva, available) : available;
  }
}
