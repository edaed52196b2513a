package dev.laboras;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.laboras.internal.files.IoErrors;
import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One input of a compilation: a file or a string. Its name appears in diagnostics, tells its {@link
 * Language}, and gives the namespace and name of the class that it becomes.
 */
public final class Source {
  private static final int MAX_MEGABYTES = 256;

  private final String name;
  private final @Nullable Path file;
  private final Charset encoding;
  private final String text;

  private Source(String name, @Nullable Path file, Charset encoding, String text) {
    this.name = requireNonNull(name);
    this.file = file;
    this.encoding = requireNonNull(encoding);
    this.text = requireNonNull(text);
  }

  /** Returns a file in UTF-8, or in the encoding that its byte-order mark names. */
  public static Source ofFile(Path file) {
    return ofFile(file, UTF_8);
  }

  /** Returns a file in {@code encoding}, unless a byte-order mark names another. */
  public static Source ofFile(Path file, Charset encoding) {
    return new Source(file.toString(), file, encoding, "");
  }

  /** Returns {@code text} as if it were the file {@code name}, such as {@code Shapes/Square.ll}. */
  public static Source ofText(String name, String text) {
    return new Source(name, null, UTF_8, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /** Returns the path or name that this source was given. */
  public String name() {
    return name;
  }

  /** Returns the language that the name's extension stands for. */
  public Language language() {
    return Language.of(name);
  }

  /**
   * Returns the text. A file is read anew each time.
   *
   * @throws DiagnosticException if the file cannot be read, or is not text in its encoding
   */
  public SourceFile read() {
    return file == null
        ? SourceFile.of(name, text)
        : SourceFile.decode(name, bytes(file), encoding);
  }

  @Nullable Path file() {
    return file;
  }

  private byte[] bytes(Path path) {
    if (Files.isDirectory(path)) {
      throw unreadable(
          DriverMessage.SOURCE_IS_FOLDER
              .at(null, name)
              .withHelp("name the files in it, as in " + path.resolve("*.ll")));
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (bytes.length == MAX_MEGABYTES << 20) {
        throw unreadable(DriverMessage.SOURCE_TOO_LARGE.at(null, name, MAX_MEGABYTES));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw unreadable(DriverMessage.SOURCE_NOT_FOUND.at(null, name));
    } catch (IOException e) {
      throw unreadable(DriverMessage.UNREADABLE_SOURCE.at(null, name, IoErrors.reason(e)));
    }
  }

  /** Immutant's table of errors has one of its own for all of these. */
  private DiagnosticException unreadable(Diagnostic cause) {
    return new DiagnosticException(
        language() == Language.IMMUTANT ? ImmutantError.unreadable(cause) : cause);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
