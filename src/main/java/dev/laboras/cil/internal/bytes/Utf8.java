package dev.laboras.cil.internal.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

/** UTF-8 that keeps a lone surrogate, in three bytes, as .NET's compilers write one. */
public final class Utf8 {
  private static final char REPLACEMENT = 0xFFFD;

  private Utf8() {}

  public static byte[] encode(String text) {
    byte[] plain = text.getBytes(UTF_8);
    // The JDK writes a question mark for a lone surrogate.
    if (!contains(plain, '?')) {
      return plain;
    }
    ByteSink out = new ByteSink();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (Character.getType(c) == Character.SURROGATE) {
        out.u8(0xE0 | c >> 12).u8(0x80 | (c >> 6 & 0x3F)).u8(0x80 | (c & 0x3F));
      } else {
        out.bytes(Character.toString(c).getBytes(UTF_8));
      }
    }
    return out.toArray();
  }

  public static boolean contains(byte[] bytes, char ascii) {
    for (byte unit : bytes) {
      if (unit == ascii) {
        return true;
      }
    }
    return false;
  }

  public static String decode(byte[] bytes, int start, int length) {
    String plain = new String(bytes, start, length, UTF_8);
    if (plain.indexOf(REPLACEMENT) < 0) {
      return plain;
    }
    StringBuilder text = new StringBuilder();
    int run = start;
    for (int i = start; i + 2 < start + length; i++) {
      if (bytes[i] == (byte) 0xED
          && (bytes[i + 1] & 0xE0) == 0xA0
          && (bytes[i + 2] & 0xC0) == 0x80) {
        text.append(new String(bytes, run, i - run, UTF_8));
        text.append((char) (0xD000 | (bytes[i + 1] & 0x3F) << 6 | (bytes[i + 2] & 0x3F)));
        run = i + 3;
      }
    }
    return text.append(new String(bytes, run, start + length - run, UTF_8)).toString();
  }
}
