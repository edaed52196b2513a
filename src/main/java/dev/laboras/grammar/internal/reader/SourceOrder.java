package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lists methods in the order of their source, which reflection does not keep but a class file does.
 */
final class SourceOrder {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;

  /** The bytes after the tag of each kind of constant (JVMS 4.4), by tag. */
  private static final int[] CONSTANT_SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private SourceOrder() {}

  static List<Method> methodsOf(Class<?> type) {
    List<String> order;
    try (InputStream bytes =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (bytes == null) {
        throw new GrammarException("its class file, which has the order of its rules, is missing");
      }
      order = signatures(new DataInputStream(new BufferedInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .sorted(Comparator.comparingInt(method -> order.indexOf(signature(method))))
        .toList();
  }

  private static String signature(Method method) {
    return method.getName()
        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString();
  }

  private static List<String> signatures(DataInputStream in) throws IOException {
    in.skipNBytes(8); // magic and version
    String[] texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      int tag = in.readUnsignedByte();
      if (tag == UTF8) {
        texts[i] = in.readUTF();
      }
      in.skipNBytes(CONSTANT_SIZES[tag]);
      if (tag == LONG || tag == DOUBLE) {
        i++;
      }
    }
    in.skipNBytes(6); // flags, class and superclass
    in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
    members(in, texts); // fields
    return members(in, texts);
  }

  private static List<String> members(DataInputStream in, String[] texts) throws IOException {
    List<String> members = new ArrayList<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      in.skipNBytes(2); // flags
      members.add(texts[in.readUnsignedShort()] + texts[in.readUnsignedShort()]);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2); // name
        in.skipNBytes(in.readInt());
      }
    }
    return members;
  }
}
