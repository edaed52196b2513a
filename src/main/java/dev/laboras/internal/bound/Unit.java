package dev.laboras.internal.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public static class that one source file becomes. */
public final class Unit {
  private final String namespace;
  private final String name;
  private final List<Global> globals = new ArrayList<>();
  private final List<Function> functions = new ArrayList<>();
  private @Nullable Function initializer;

  /** The namespace is dotted, or empty. */
  public Unit(String namespace, String name) {
    this.namespace = namespace;
    this.name = name;
  }

  public String namespace() {
    return namespace;
  }

  public String name() {
    return name;
  }

  public List<Global> globals() {
    return Collections.unmodifiableList(globals);
  }

  /** The static methods. The bodies of closures are found in these, not listed. */
  public List<Function> functions() {
    return Collections.unmodifiableList(functions);
  }

  /** The code that runs exactly once, just before the first use of any member. */
  public @Nullable Function initializer() {
    return initializer;
  }

  public void add(Global global) {
    globals.add(global);
  }

  public void add(Function function) {
    functions.add(function);
  }

  public void setInitializer(Function function) {
    initializer = function;
  }

  @Override
  public String toString() {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }
}
