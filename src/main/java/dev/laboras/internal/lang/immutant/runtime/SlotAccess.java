package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;

/** The nodes for locals that live on the stack, whose every use was found legal before the run. */
abstract class SlotAccess extends Node {
  final int slot;

  SlotAccess(Span span, int slot) {
    super(span);
    this.slot = slot;
  }

  static final class Read extends SlotAccess {
    Read(Span name, int slot) {
      super(name, slot);
    }

    @Override
    double evaluate(Machine machine) {
      double number = machine.numbers[machine.base + slot];
      return Double.isNaN(number) ? object(machine) : number;
    }

    @Override
    double number(Machine machine) {
      double number = machine.numbers[machine.base + slot];
      return Double.isNaN(number) ? super.number(machine) : number;
    }

    private double object(Machine machine) {
      Object object = machine.objects[machine.base + slot];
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
    double evaluate(Machine machine) {
      double value = source.evaluate(machine);
      machine.store(machine.base + slot, value);
      return value;
    }
  }

  /** A declaration with no initializer. */
  static final class Clear extends SlotAccess {
    Clear(Span span, int slot) {
      super(span, slot);
    }

    @Override
    double evaluate(Machine machine) {
      machine.numbers[machine.base + slot] = Double.NaN;
      machine.objects[machine.base + slot] = null;
      return Machine.DONE;
    }
  }

  /** Opens a scope with a new cell, so that each pass of a loop has variables of its own. */
  static final class NewCell extends SlotAccess {
    NewCell(Span span, int slot) {
      super(span, slot);
    }

    @Override
    double evaluate(Machine machine) {
      machine.objects[machine.base + slot] = new Cell();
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
    double evaluate(Machine machine) {
      machine.objects[machine.base + slot] = argument.reference(machine);
      return Machine.DONE;
    }
  }
}
