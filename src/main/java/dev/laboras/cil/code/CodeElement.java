package dev.laboras.cil.code;

/** An entry in a method's code: an instruction, the mark of a label, or a source position. */
public abstract sealed class CodeElement permits Instruction, Label, SequencePoint {
  CodeElement() {}
}
