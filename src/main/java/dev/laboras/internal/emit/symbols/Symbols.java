package dev.laboras.internal.emit.symbols;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FieldSymbol;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the metadata for whatever a bound tree mentions. Once declared, it serves many threads. */
public final class Symbols {
  private final Imports imports;
  private final Framework framework;
  private final List<TypeDefinition> units = new ArrayList<>();
  private final Map<Global, FieldDefinition> globals = new HashMap<>();
  private final Map<Function, Family> families = new LinkedHashMap<>();
  private final Map<FunctionType, Functor> functors = new ConcurrentHashMap<>();
  private final Map<String, TypeDefinition> definedFunctors = new TreeMap<>();
  private @Nullable ArrayData data;

  public Symbols(TypeSystem types) {
    imports = new Imports(types, this);
    framework = new Framework(types, imports);
  }

  /** Defines the unit's class and its fields. */
  public TypeDefinition declare(Unit unit) {
    TypeDefinition type = Units.declare(unit, framework);
    units.add(type);
    for (Global global : unit.globals()) {
      globals.put(global, Units.addField(type, global, type(global.type())));
    }
    return type;
  }

  /** Defines the method of a static function or an initializer, with no code yet. */
  public void declare(TypeDefinition owner, Function function) {
    MethodDefinition method = Units.addMethod(owner, function, signature(function, false));
    families.put(function, new Family(this, families.size(), function, method));
  }

  /** Puts every class into the module, in an order that only the program decides. */
  public synchronized void attach(ModuleDefinition module) {
    for (Family family : families.values()) {
      family.attach();
    }
    module.types().addAll(units);
    module.types().addAll(definedFunctors.values());
    if (data != null) {
      module.types().add(data.finish());
    }
  }

  public Framework framework() {
    return framework;
  }

  /** One for each static function, in the order of their declaration. */
  public List<Family> families() {
    return new ArrayList<>(families.values());
  }

  public Family family(Function function) {
    return requireNonNull(families.get(function), function.name());
  }

  public Field global(Global global) {
    return requireNonNull(globals.get(global), global.name());
  }

  /** The type as a signature spells it. */
  public TypeSignature type(Type type) {
    return imports.type(type);
  }

  /**
   * The type as an instruction or a member's owner spells it: even a primitive has a name there.
   */
  public TypeSignature token(Type type) {
    return imports.token(type);
  }

  public Method method(MethodSymbol method) {
    return imports.method(method);
  }

  public Field field(FieldSymbol field) {
    return imports.field(field);
  }

  /** The {@code Invoke} of a functor or of its delegate type. */
  public Method invoke(FunctionType type) {
    return type.isDelegate() ? functor(type).delegateInvoke() : functor(type).invoke();
  }

  /** The functors in use so far, in no order. */
  public Collection<Functor> functors() {
    return functors.values();
  }

  Functor functor(FunctionType type) {
    Functor known = functors.get(type.functor());
    return known != null ? known : addFunctor(type.functor());
  }

  private synchronized Functor addFunctor(FunctionType type) {
    Functor functor = functors.get(type);
    if (functor != null) {
      return functor;
    }
    MethodSignature signature = signature(type, true);
    if (type.imported() != null) {
      functor = Functor.imported(type, imports.reference(type.imported()), signature);
    } else {
      String name = FunctorNames.of(signature);
      functor = new FunctorBuilder(framework, type, name, signature).build();
      if (definedFunctors.put(name, (TypeDefinition) functor.type()) != null) {
        throw new IllegalStateException("two function types are named " + name);
      }
    }
    functors.put(type, functor);
    return functor;
  }

  synchronized ArrayData data() {
    if (data == null) {
      data = new ArrayData(framework);
    }
    return data;
  }

  private MethodSignature signature(Callable callable, boolean hasThis) {
    return new MethodSignature(
        hasThis, type(callable.result()), imports.types(callable.parameters()));
  }
}
