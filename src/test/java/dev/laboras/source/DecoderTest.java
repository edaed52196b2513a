package dev.laboras.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DecoderTest {
  private static final String TEXT = "int a;\r\nstring s = \"žąsis\";";
  private static final Charset BALTIC = Charset.forName("windows-1257");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markDecidesTheEncoding(String encoding) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
    assertEquals(TEXT, SourceFile.decode("a.ll", bytes, BALTIC).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1257"})
  void unmarkedBytesAreInTheEncodingGiven(String encoding) {
    Charset charset = Charset.forName(encoding);
    assertEquals(TEXT, SourceFile.decode("a.ll", TEXT.getBytes(charset), charset).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "// \uFFFD is the user's own", "int a = \0;"})
  void validTextIsKept(String text) {
    assertEquals(text, SourceFile.decode("a.ll", text.getBytes(UTF_8), UTF_8).text());
  }

  @Test
  void legacyCodePageIsNamedAtItsFirstByte() {
    assertEquals(
        "a.ll(2,13): error LL1102: this file is not UTF-8 (byte 0xFE), so it is probably in a"
            + " legacy code page; save it as UTF-8, or name the code page with --encoding",
        refusal(TEXT.getBytes(BALTIC), UTF_8));
  }

  @Test
  void byteThatTheCodePageLacksIsRefused() {
    assertEquals(
        "a.ll(1,2): error LL1102: this file is not valid windows-1257 (byte 0x81)",
        refusal(new byte[] {'a', (byte) 0x81}, BALTIC));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void unmarkedUtf16IsNamed(String encoding) {
    assertEquals(
        "a.ll(1,1): error LL1102: this file looks like UTF-16 with no byte-order mark;"
            + " save it as UTF-8, or pass --encoding "
            + encoding,
        refusal(TEXT.getBytes(Charset.forName(encoding)), UTF_8));
  }

  @Test
  void fileCutInsideACharacterIsRefused() {
    byte[] whole = "\uFEFFab".getBytes(Charset.forName("UTF-16LE"));
    assertEquals(
        "a.ll(1,2): error LL1102: this file is not valid UTF-16LE (byte 0x62)",
        refusal(Arrays.copyOf(whole, whole.length - 1), UTF_8));
  }

  @Test
  void binaryDataIsNamed() {
    assertEquals(
        "a.ll(1,1): error LL1102: this file holds binary data, not text",
        refusal(new byte[] {'M', 'Z', (byte) 0x90, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0}, UTF_8));
  }

  private static String refusal(byte[] bytes, Charset charset) {
    return assertThrows(DiagnosticException.class, () -> SourceFile.decode("a.ll", bytes, charset))
        .getMessage();
  }
}
