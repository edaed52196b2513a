package dev.laboras.cil.error;

import dev.laboras.cil.CilException;

/** A reference leads to no definition. */
public final class ResolutionException extends CilException {
  private static final long serialVersionUID = 1;

  /** Makes the exception; the message names the reference and what is missing. */
  public ResolutionException(String message) {
    super(message);
  }
}
