package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.Field;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.emit.optimize.Optimizer;
import dev.laboras.internal.types.FunctionType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A static function with all that is made for it: its closures, its value and its array data. One
 * thread writes a family, and names its parts from counters of its own, so the output does not
 * depend on the order in which threads run.
 */
public final class Family {
  private final Symbols symbols;
  private final String id;
  private final List<Routine> routines = new ArrayList<>(1);
  private final List<FieldDefinition> data = new ArrayList<>();
  private final Routine head;
  private @Nullable ClosureClass value;

  /** The {@code ordinal} is the family's position in the program. */
  Family(Symbols symbols, int ordinal, Function function, MethodDefinition method) {
    this.symbols = symbols;
    this.id = Integer.toString(ordinal);
    this.head = new Routine(function, method, null);
    routines.add(head);
  }

  public Routine head() {
    return head;
  }

  /** The head and then the closures, in a list that grows as their code is written. */
  public List<Routine> routines() {
    return routines;
  }

  public ClosureClass addClosure(Function function, FunctionType type) {
    String name = "<" + function.name() + ">" + id + "_" + routines.size();
    ClosureClass closure =
        new ClosureClass(symbols, name, TypeFlags.NESTED_PRIVATE, function, type);
    routines.add(closure.routine());
    return closure;
  }

  /** The class of the head as a function value. Any thread may ask for it. */
  public synchronized ClosureClass value(FunctionType type) {
    if (value == null) {
      Function function = head.function();
      String name = "<" + function.name() + ">" + id;
      value = new ClosureClass(symbols, name, TypeFlags.NESTED_ASSEMBLY, function, type);
      MethodBody body = Members.loadArguments(new MethodBody(), 1, function.parameters().size());
      body.add(OpCode.CALL, head.method()).add(OpCode.RET);
      value.routine().setCode(body, Optimizer.optimize(body, value.routine().method()));
    }
    return value;
  }

  /** Returns a field whose bytes lie in the file. */
  public Field addData(byte[] bytes) {
    FieldDefinition field = symbols.data().newField("Data" + id + "_" + data.size(), bytes);
    data.add(field);
    return field;
  }

  /** Puts the parts in their places, once the code of every family is written. */
  synchronized void attach() {
    if (value != null) {
      routines.add(value.routine());
    }
    for (int i = 1; i < routines.size(); i++) {
      head.method().declaringType().nestedTypes().add(routines.get(i).method().declaringType());
    }
    for (FieldDefinition field : data) {
      symbols.data().attach(field);
    }
  }
}
