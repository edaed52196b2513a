package dev.laboras.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error or warning.
 *
 * @param code what kind of problem this is
 * @param span where it is, or null when it has no place in a source
 * @param message one line that states the cause
 * @param notes related places and facts, and advice
 */
public record Diagnostic(
    DiagnosticCode code, @Nullable Span span, String message, List<Note> notes) {

  /** Copies the notes. */
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /** Creates a diagnostic with no notes. */
  public Diagnostic(DiagnosticCode code, @Nullable Span span, String message) {
    this(code, span, message, List.of());
  }

  /** Returns whether this diagnostic rejects the program. */
  public boolean isError() {
    return code.severity() == Severity.ERROR;
  }

  /** Returns a copy with one more fact, which may point at another place. */
  public Diagnostic withNote(@Nullable Span place, String text) {
    return with(new Note(Note.Kind.NOTE, place, text));
  }

  /** Returns a copy with advice on what to write. */
  public Diagnostic withHelp(String text) {
    return with(new Note(Note.Kind.HELP, null, text));
  }

  private Diagnostic with(Note note) {
    List<Note> more = new ArrayList<>(notes);
    more.add(note);
    return new Diagnostic(code, span, message, more);
  }

  /** Returns the one-line form that MSBuild and editors parse. */
  @Override
  public String toString() {
    String head = (isError() ? "error " : "warning ") + code.id() + ": " + message;
    return span == null ? head : span + ": " + head;
  }

  /**
   * An addition to a diagnostic.
   *
   * @param kind whether it states a fact or gives advice
   * @param span the place it speaks of, if any
   * @param message its text
   */
  public record Note(Kind kind, @Nullable Span span, String message) {
    /** What a note is for. */
    public enum Kind {
      /** A related fact. */
      NOTE,
      /** Advice on what to write. */
      HELP
    }
  }
}
