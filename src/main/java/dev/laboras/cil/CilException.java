package dev.laboras.cil;

/** The parent of every failure that this library reports about a file or a model. */
public abstract class CilException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message says what is wrong and where. */
  protected CilException(String message) {
    super(message);
  }
}
