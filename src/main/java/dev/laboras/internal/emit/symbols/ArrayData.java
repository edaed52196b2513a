package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.Blob;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.signature.TypeSignature;
import java.util.Map;
import java.util.TreeMap;

/**
 * The class that holds the elements of constant arrays, with a value type for each size in bytes.
 */
final class ArrayData {
  private final TypeSignature valueType;
  private final TypeDefinition holder;
  private final Map<Integer, TypeDefinition> blocks = new TreeMap<>();

  ArrayData(Framework framework) {
    valueType = framework.system("ValueType");
    holder =
        new TypeDefinition(
            "", "<PrivateImplementationDetails>", TypeFlags.SEALED, framework.object());
  }

  synchronized FieldDefinition newField(String name, byte[] bytes) {
    TypeDefinition block = blocks.get(bytes.length);
    if (block == null) {
      int flags = TypeFlags.NESTED_ASSEMBLY | TypeFlags.EXPLICIT_LAYOUT | TypeFlags.SEALED;
      block = new TypeDefinition("", "Bytes" + bytes.length, flags, valueType);
      block.setLayout(new TypeLayout(1, bytes.length));
      blocks.put(bytes.length, block);
    }
    int flags = FieldFlags.ASSEMBLY | FieldFlags.STATIC | FieldFlags.INIT_ONLY;
    FieldDefinition field = new FieldDefinition(name, flags, block);
    field.setData(Blob.of(bytes));
    return field;
  }

  void attach(FieldDefinition field) {
    holder.fields().add(field);
  }

  synchronized TypeDefinition finish() {
    holder.nestedTypes().addAll(blocks.values());
    return holder;
  }
}
