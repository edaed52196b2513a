package dev.laboras.cil.attribute;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.ByteSink;
import java.util.ArrayList;
import java.util.List;

/**
 * How a value is passed to native code (II.23.4).
 *
 * @param descriptor a native type, which is a value of {@code UnmanagedType}, then its details
 */
public record Marshal(Blob descriptor) {
  private static final int SAFE_ARRAY = 0x1D;
  private static final int CUSTOM = 0x2C;

  /**
   * The decoded form.
   *
   * @param numbers such as the size of a fixed string, or an array's element type, size parameter
   *     and length
   * @param names such as the type and cookie of a custom marshaller
   */
  public record Details(int nativeType, List<Integer> numbers, List<String> names) {}

  /** Makes the descriptor of a native type whose details, if any, are numbers. */
  public static Marshal of(int nativeType, Integer... numbers) {
    return of(new Details(nativeType, List.of(numbers), List.of()));
  }

  /** Encodes a descriptor. */
  public static Marshal of(Details details) {
    ByteSink out = new ByteSink().u8(details.nativeType);
    for (int number : details.numbers) {
      out.compressed(number);
    }
    for (String name : details.names) {
      out.serializedString(name);
    }
    return new Marshal(out.toBlob());
  }

  /**
   * Decodes the descriptor.
   *
   * @throws BadImageException if it is damaged
   */
  public Details decode() {
    ByteCursor in = ByteCursor.of(descriptor, "marshalling descriptor");
    int nativeType = in.u8();
    int mostNumbers = nativeType == CUSTOM ? 0 : nativeType == SAFE_ARRAY ? 1 : Integer.MAX_VALUE;
    List<Integer> numbers = new ArrayList<>();
    while (in.hasMore() && numbers.size() < mostNumbers) {
      numbers.add(in.compressed());
    }
    List<String> names = new ArrayList<>();
    while (in.hasMore()) {
      names.add(in.utf8(in.compressed()));
    }
    return new Details(nativeType, List.copyOf(numbers), List.copyOf(names));
  }
}
