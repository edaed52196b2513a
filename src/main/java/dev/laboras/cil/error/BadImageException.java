package dev.laboras.cil.error;

import dev.laboras.cil.CilException;

/**
 * A file is not a well-formed .NET module. Reading is lazy, so any accessor of a module that was
 * read may throw this; bad bytes cause no other exception.
 */
public final class BadImageException extends CilException {
  private static final long serialVersionUID = 1;

  /** Why a file cannot be read. */
  public enum Reason {
    /** It is no executable file at all. */
    NOT_PE,
    /** It is native code: ELF, Mach-O, or a PE file with no CLI header. */
    NATIVE,
    /** It is cut short or corrupt. */
    DAMAGED
  }

  private final Reason reason;
  private final String file;
  private final String problem;

  /** Makes the exception for a problem at a place in a file. */
  public BadImageException(Reason reason, String file, String place, String problem) {
    super(file + ": " + problem + " (" + place + ")");
    this.reason = reason;
    this.file = file;
    this.problem = problem + " (" + place + ")";
  }

  /** Returns the kind of problem. */
  public Reason reason() {
    return reason;
  }

  /** Returns the path as it was given, or a description of bytes that had none. */
  public String file() {
    return file;
  }

  /** Returns what is wrong and where, without the file's name. */
  public String problem() {
    return problem;
  }
}
