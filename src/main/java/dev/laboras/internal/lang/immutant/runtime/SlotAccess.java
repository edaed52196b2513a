package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;

/** The nodes for locals that live on the stack, whose every use was found legal before the run. */
abstract class SlotAccess extends Node {
  final int slot;

  SlotAccess(Span span, int slot) {
    this(span, slot, false);
  }

  SlotAccess(Span span, int slot, boolean reads) {
    super(span, null, reads ? slot : -1);
    this.slot = slot;
  }

  static final class Read extends SlotAccess {
    Read(Span name, int slot) {
      super(name, slot, true);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      double number = machine.numbers[frame + slot];
      return Double.isNaN(number) ? object(machine, frame) : number;
    }

    private double object(Machine machine, int frame) {
      Object object = machine.objects[frame + slot];
      if (object == null) {
        throw new Failure(ImmutantError.NO_VALUE.at(span, span.text()));
      }
      return machine.box(object);
    }
  }

  static final class Write extends SlotAccess {
    private final Node source;

    Write(Span span, int slot, Node source) {
      super(span, slot);
      this.source = source;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      double value = source.evaluate(machine, frame);
      machine.store(frame + slot, value);
      return value;
    }
  }

  /** A declaration with no initializer. */
  static final class Clear extends SlotAccess {
    Clear(Span span, int slot) {
      super(span, slot);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      machine.numbers[frame + slot] = Double.NaN;
      machine.objects[frame + slot] = null;
      return Machine.DONE;
    }
  }

  /** Opens a scope with a new cell, so that each pass of a loop has variables of its own. */
  static final class NewCell extends SlotAccess {
    NewCell(Span span, int slot) {
      super(span, slot);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      machine.objects[frame + slot] = new Cell();
      return Machine.DONE;
    }
  }

  /** Moves an argument that came by value into a cell. */
  static final class MoveToCell extends SlotAccess {
    private final Node argument;

    MoveToCell(Span name, int slot) {
      super(name, slot);
      argument = new Read(name, slot);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      machine.objects[frame + slot] = argument.reference(machine, frame);
      return Machine.DONE;
    }
  }
}
