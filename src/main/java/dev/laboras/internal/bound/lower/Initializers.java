package dev.laboras.internal.bound.lower;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Block;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.If;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.bound.Vertex;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Puts the initializers of globals into their units' class initializers.
 *
 * <p>The runtime runs a class initializer on the first use of its class, which is enough for units
 * that depend on each other one way. Units that do so both ways would see each other half done, so
 * there each global gets a function that initializes it on demand, after what it needs.
 */
public final class Initializers {
  /**
   * The initializer of one global.
   *
   * @param draft the function that owns the temporaries of {@code value}
   * @param needs the globals that the value names
   * @param uses the other units that the value names a member of
   */
  public record Step(
      Global global,
      boolean isConst,
      BoundExpression value,
      Function draft,
      List<Global> needs,
      Set<Unit> uses) {}

  /** The steps of one unit. Its successors are the units that they use. */
  private static final class Plan extends Vertex<Plan> {
    final List<Step> steps = new ArrayList<>();

    boolean isInCycle() {
      for (Plan used : successors) {
        if (used.component() == component()) {
          return true;
        }
      }
      return false;
    }
  }

  private final TypeSystem types;
  private final Map<Unit, Plan> plans = new LinkedHashMap<>();
  private final Map<Global, Function> onDemand = new HashMap<>();
  private final Map<Unit, Function> starters = new HashMap<>();

  private Initializers(TypeSystem types) {
    this.types = types;
  }

  /** Each step must come after the steps that it needs. */
  public static void install(TypeSystem types, List<Step> steps) {
    Initializers initializers = new Initializers(types);
    for (Step step : steps) {
      initializers.plan(step.global.unit()).steps.add(step);
    }
    initializers.findCycles(steps);
    for (Unit unit : initializers.plans.keySet()) {
      initializers.install(unit);
    }
  }

  private Plan plan(Unit unit) {
    Plan plan = plans.get(unit);
    if (plan == null) {
      plan = new Plan();
      plans.put(unit, plan);
    }
    return plan;
  }

  private List<Step> steps(Unit unit) {
    return plan(unit).steps;
  }

  private void findCycles(List<Step> steps) {
    for (Step step : steps) {
      for (Unit unit : step.uses) {
        Plan used = plans.get(unit);
        if (used != null) {
          plan(step.global.unit()).successors.add(used);
        }
      }
    }
    Vertex.numberComponents(plans.values());
    for (Unit unit : plans.keySet()) {
      if (plan(unit).isInCycle()) {
        declareOnDemand(unit);
      }
    }
  }

  private void declareOnDemand(Unit unit) {
    Function starter = newFunction(unit, "$start");
    starter.setBody(new Block(List.of()));
    unit.add(starter);
    starters.put(unit, starter);
    for (Step step : steps(unit)) {
      Function function =
          step.draft.successor(
              "$initialize_" + step.global.name(), Access.INTERNAL, types.voidType());
      unit.add(function);
      onDemand.put(step.global, function);
    }
  }

  private void install(Unit unit) {
    List<BoundStatement> body = new ArrayList<>();
    for (Step step : steps(unit)) {
      body.add(starters.containsKey(unit) ? call(defineOnDemand(step)) : assignInPlace(step));
    }
    Function initializer = newFunction(unit, ".cctor");
    initializer.setBody(new Block(body));
    unit.setInitializer(initializer);
  }

  private static BoundStatement assignInPlace(Step step) {
    if (step.isConst) {
      step.global.markInitOnly();
    }
    if (step.draft.localCount() == 0) {
      return assign(step, step.value);
    }
    Function compute =
        step.draft.successor("$compute_" + step.global.name(), Access.PRIVATE, step.global.type());
    compute.setBody(new Return(step.draft.span(), step.value));
    step.global.unit().add(compute);
    return assign(step, new Call(compute, null, List.of()));
  }

  private Function defineOnDemand(Step step) {
    Type bool = types.of(Primitive.BOOL);
    Unit unit = step.global.unit();
    Global flag = new Global(unit, "$begun_" + step.global.name(), bool, Access.PRIVATE, null);
    unit.add(flag);
    BoundStatement stopIfBegun = new If(null, new GlobalAccess(flag), new Return(null, null), null);
    List<BoundStatement> body = new ArrayList<>(List.of(stopIfBegun));
    step.uses.stream().map(starters::get).filter(Objects::nonNull).forEach(f -> body.add(call(f)));
    step.needs.stream().map(onDemand::get).filter(Objects::nonNull).forEach(f -> body.add(call(f)));
    // Starting another unit may have come back here and done the work.
    body.add(stopIfBegun);
    body.add(new Evaluate(null, new Assign(new GlobalAccess(flag), new Constant(bool, true))));
    body.add(assign(step, step.value));
    Function function = requireNonNull(onDemand.get(step.global));
    function.setBody(new Block(body));
    return function;
  }

  private Function newFunction(Unit unit, String name) {
    return new Function(
        unit, name, Access.INTERNAL, steps(unit).get(0).draft.span(), types.voidType());
  }

  private static BoundStatement assign(Step step, BoundExpression value) {
    return new Evaluate(step.draft.span(), new Assign(new GlobalAccess(step.global), value));
  }

  private static BoundStatement call(Function function) {
    return new Evaluate(null, new Call(function, null, List.of()));
  }
}
