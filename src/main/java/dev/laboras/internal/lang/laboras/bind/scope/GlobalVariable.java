package dev.laboras.internal.lang.laboras.bind.scope;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.bound.lower.Initializers;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A global that is not a plain method. Its initializer is bound when something first needs it. */
public final class GlobalVariable implements GlobalSymbol {
  /** A place where an initializer names another global. */
  public record Need(GlobalVariable global, Span span) {}

  private final FileScope file;
  private final Statement.Declaration syntax;
  private final Modifiers modifiers;
  private final @Nullable Type knownType;
  private final Function draft;
  private final List<Need> needs = new ArrayList<>();
  private final Set<Unit> uses = new LinkedHashSet<>();
  private boolean claimed;
  private @Nullable BoundExpression value;
  private @Nullable Global global;

  /** The type is null when only the initializer can tell it. */
  public GlobalVariable(
      FileScope file, Statement.Declaration syntax, Modifiers modifiers, @Nullable Type knownType) {
    this.file = file;
    this.syntax = syntax;
    this.modifiers = modifiers;
    this.knownType = knownType;
    this.draft =
        new Function(
            file.unit(),
            syntax.name(),
            Access.PRIVATE,
            syntax.span(),
            file.program().types().voidType());
  }

  @Override
  public Statement.Declaration syntax() {
    return syntax;
  }

  @Override
  public Modifiers modifiers() {
    return modifiers;
  }

  public FileScope file() {
    return file;
  }

  public List<Need> needs() {
    return needs;
  }

  /** A global of a function type is constant unless it says otherwise. */
  public boolean isConst(@Nullable Type type) {
    return modifiers.isConst()
        || (!modifiers.isMutable()
            && type instanceof FunctionType function
            && !function.isDelegate());
  }

  /** Records that the initializer names a member of {@code owner}, perhaps a variable. */
  public void names(FileScope owner, @Nullable GlobalVariable variable, Span span) {
    if (variable != null) {
      needs.add(new Need(variable, span));
    }
    if (owner != file
        && (variable == null || variable.global == null || variable.global.constant() == null)) {
      uses.add(owner.unit());
    }
  }

  /** The written type, or that of a function literal; null when only the initializer can tell. */
  public @Nullable Type knownType() {
    return knownType;
  }

  /** The function that owns the temporaries of the initializer. */
  public Function draft() {
    return draft;
  }

  /**
   * Whether the initializer must be bound before the storage is known: for its type or its value.
   */
  public boolean hangsOnInitializer() {
    return global == null && (knownType == null || modifiers.isConst());
  }

  /** Returns true once, to the caller that is to bind the initializer. */
  public boolean claim() {
    boolean first = !claimed;
    claimed = true;
    return first;
  }

  /** Takes the bound initializer, or null when there is none. */
  public void initializeWith(@Nullable BoundExpression bound) {
    if (global == null) {
      Type type = knownType != null ? knownType : bound == null ? PseudoType.ERROR : bound.type();
      create(
          type,
          modifiers.isConst() && bound instanceof Constant known && known.value() != null
              ? known
              : null);
    }
    value = bound;
  }

  /** Returns the storage, or null while its type is not known. */
  public @Nullable Global storage() {
    if (global == null && knownType != null) {
      create(knownType, null);
    }
    return global;
  }

  private void create(Type type, @Nullable Constant constant) {
    global = new Global(file.unit(), syntax.name(), type, modifiers.access(), constant);
  }

  /** What must run to initialize this, if anything. Every initializer must be bound by now. */
  public Initializers.@Nullable Step step() {
    Global storage = requireNonNull(global);
    if (value == null || storage.constant() != null) {
      return null;
    }
    List<Global> needed = new ArrayList<>();
    for (Need need : needs) {
      needed.add(requireNonNull(need.global.global));
    }
    return new Initializers.Step(storage, isConst(storage.type()), value, draft, needed, uses);
  }
}
