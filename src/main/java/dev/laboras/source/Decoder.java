package dev.laboras.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Turns a file's bytes into its text. It never guesses: bytes that do not fit are an error. */
final class Decoder {
  private static final char REPLACEMENT = '\uFFFD';

  /** How many characters at the start of a file are searched for signs of binary data. */
  private static final int SAMPLE = 256;

  private final String name;
  private final byte[] bytes;

  Decoder(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Decodes by the byte-order mark, or by {@code unmarked} when there is none. */
  SourceFile decode(Charset unmarked) {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return decode(UTF_8, 3);
    }
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return decode(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(0, 0, 0xFE, 0xFF)) {
      return decode(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(0xFF, 0xFE)) {
      return decode(UTF_16LE, 2);
    }
    if (startsWith(0xFE, 0xFF)) {
      return decode(UTF_16BE, 2);
    }
    return decode(unmarked, 0);
  }

  private SourceFile decode(Charset charset, int mark) {
    String text = new String(bytes, mark, bytes.length - mark, charset);
    SourceFile file = SourceFile.of(name, text);
    boolean hasNul = text.lastIndexOf('\0', SAMPLE) >= 0;
    if (hasNul && mark == 0) {
      refuseUnmarkedUtf16();
    }
    // The lenient decoder is the quick one; a replacement character may also be the user's own.
    if (text.indexOf(REPLACEMENT) >= 0) {
      ByteBuffer input = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
      CharBuffer output = CharBuffer.allocate(text.length());
      if (charset.newDecoder().decode(input, output, true).isError()) {
        Span place = new Span(file, output.position(), output.position() + 1);
        throw new DiagnosticException(
            hasNul ? SourceMessage.BINARY.at(start()) : misfit(place, charset, input.get()));
      }
    }
    return file;
  }

  private static Diagnostic misfit(Span place, Charset charset, byte offender) {
    return charset.equals(UTF_8)
        ? SourceMessage.NOT_UTF_8
            .at(place, offender)
            .withHelp(
                "for example --encoding windows-1252 (Western), windows-1250 (Central European)"
                    + " or windows-1257 (Baltic)")
        : SourceMessage.NOT_IN_ENCODING
            .at(place, charset.name(), offender)
            .withHelp("save it as UTF-8, or name its real encoding with --encoding");
  }

  /** Source code is mostly ASCII, so in UTF-16 most of either its odd or its even bytes are 0. */
  private void refuseUnmarkedUtf16() {
    int pairs = Math.min(bytes.length / 2, SAMPLE);
    int littleEndianLead = 0;
    for (int i = 0; i < pairs; i++) {
      littleEndianLead += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(littleEndianLead) > pairs / 3) {
      String encoding = littleEndianLead > 0 ? "UTF-16LE" : "UTF-16BE";
      throw new DiagnosticException(SourceMessage.UNMARKED_UTF_16.at(start(), encoding));
    }
  }

  /** Returns a place that names the file, and has no line worth showing. */
  private Span start() {
    return new Span(SourceFile.of(name, ""), 0, 0);
  }

  private boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
