package dev.laboras.differential;

import java.util.List;
import java.util.stream.Stream;

/** The locals and functions that generated code may name. */
record Scope(List<Local> locals, List<Callee> functions) {
  enum Kind {
    VARIABLE,
    READ_ONLY,
    CONSTANT
  }

  record Local(String name, Scalar type, Kind kind) {
    Term read() {
      return Term.primary(type, Twin.of(name));
    }
  }

  record Callee(String name, Scalar result, List<Scalar> parameters) {}

  Scope with(Local local) {
    return new Scope(Stream.concat(locals.stream(), Stream.of(local)).toList(), functions);
  }

  List<Local> locals(Scalar type, Kind... kinds) {
    return locals.stream().filter(l -> l.type == type && List.of(kinds).contains(l.kind)).toList();
  }

  /** Returns the scope of a function literal, which cannot assign to what it captures. */
  Scope captured() {
    return new Scope(
        locals.stream()
            .map(l -> l.kind == Kind.VARIABLE ? new Local(l.name, l.type, Kind.READ_ONLY) : l)
            .toList(),
        functions);
  }
}
