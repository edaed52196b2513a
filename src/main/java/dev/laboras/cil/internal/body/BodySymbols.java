package dev.laboras.cil.internal.body;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.error.InvalidModuleException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A body's sequence points and scopes, at their final offsets and in the order a PDB wants. */
public final class BodySymbols {
  /** A sequence point, and the offset of the code that it describes. */
  public record Point(int offset, SequencePoint source) {}

  /** A scope. Outer scopes come before the ones in them. */
  public record Scope(int start, int end, List<LocalScope.Name> names)
      implements Comparable<Scope> {
    @Override
    public int compareTo(Scope other) {
      return start != other.start ? start - other.start : other.end - end;
    }
  }

  public final List<Point> points = new ArrayList<>();
  public final List<Scope> scopes = new ArrayList<>();

  BodySymbols(CodeLayout layout, MethodBody body) {
    SequencePoint waiting = null;
    for (int i = 0; i < layout.code.length; i++) {
      if (layout.code[i] instanceof SequencePoint point) {
        waiting = point;
      } else if (waiting != null && layout.code[i] instanceof Instruction) {
        points.add(new Point(layout.offsets[i], waiting));
        waiting = null;
      }
    }
    for (LocalScope scope : body.scopes()) {
      for (LocalScope.Name name : scope.names()) {
        if (name.index() < 0 || name.index() >= body.locals().size()) {
          throw new InvalidModuleException(layout.method, "there is no local for " + name.name());
        }
      }
      int start = layout.offset(scope.start());
      int end = layout.offset(scope.end());
      if (start < end && !scope.names().isEmpty()) {
        scopes.add(new Scope(start, end, scope.names()));
      }
    }
    if (!scopes.isEmpty()) {
      Collections.sort(scopes);
      // Debuggers expect a first scope that spans the method.
      if (scopes.get(0).start != 0 || scopes.get(0).end != layout.size()) {
        scopes.add(0, new Scope(0, layout.size(), List.of()));
      }
    }
  }
}
