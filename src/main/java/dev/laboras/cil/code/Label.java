package dev.laboras.cil.code;

/** A place in a body. Adding the label to the code marks the place; it is marked once. */
public final class Label extends CodeElement {
  /** Makes a label that is not yet marked. */
  public Label() {}
}
