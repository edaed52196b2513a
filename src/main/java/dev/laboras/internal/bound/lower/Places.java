package dev.laboras.internal.bound.lower;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.AddressOf;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Dereference;
import dev.laboras.internal.bound.BoundExpression.Element;
import dev.laboras.internal.bound.BoundExpression.FieldAccess;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.Function;
import java.util.ArrayList;
import java.util.List;

/** Makes the target of an assignment safe to mention twice, so that its operands run only once. */
public final class Places {
  private final Trees trees;
  private final Function owner;
  private final List<BoundExpression> effects;

  /** What must run first is added to {@code effects}. */
  public Places(Trees trees, Function owner, List<BoundExpression> effects) {
    this.trees = trees;
    this.owner = owner;
    this.effects = effects;
  }

  /** Returns the same storage, with operands that have no effects. */
  public BoundExpression pin(BoundExpression storage) {
    // A pointer saves a second bounds check; to a reference, it would cost a type check.
    if (storage instanceof Element && storage.type().storage() != null) {
      return Trees.dereference(spill(trees.addressOf(storage)));
    }
    return isQuiet(storage) ? storage : spillOperands(storage);
  }

  /** Returns the receiver and indices of a property, in that order, as values with no effects. */
  public List<BoundExpression> pinAll(List<BoundExpression> operands) {
    List<BoundExpression> pinned = new ArrayList<>(operands.size());
    for (BoundExpression operand : operands) {
      // An accessor may change any variable between the two mentions, so even those are copied.
      pinned.add(
          operand instanceof AddressOf address && !(address.operand() instanceof Sequence)
              ? new AddressOf(address.type(), spillOperands(address.operand()))
              : spill(operand));
    }
    return pinned;
  }

  private BoundExpression spillOperands(BoundExpression storage) {
    if (storage instanceof FieldAccess access && access.receiver() != null) {
      BoundExpression receiver = access.receiver();
      return new FieldAccess(
          receiver.type().isValueType() ? spillOperands(receiver) : spill(receiver),
          access.field());
    }
    if (storage instanceof Element element) {
      return new Element(element.type(), spill(element.array()), pinAll(element.indices()));
    }
    if (storage instanceof Dereference pointed) {
      return new Dereference(pointed.type(), spill(pointed.pointer()));
    }
    return storage;
  }

  private BoundExpression spill(BoundExpression value) {
    return Trees.spill(owner, value, effects);
  }

  /** Whether evaluating this twice in a row is as cheap and as harmless as a temporary. */
  private static boolean isQuiet(BoundExpression storage) {
    if (storage instanceof FieldAccess access) {
      return access.receiver() == null || isLeaf(access.receiver());
    }
    if (storage instanceof Element element) {
      boolean quiet = isLeaf(element.array());
      for (BoundExpression index : element.indices()) {
        quiet &= isLeaf(index);
      }
      return quiet;
    }
    return isLeaf(storage);
  }

  private static boolean isLeaf(BoundExpression value) {
    return value instanceof Local || value instanceof Constant || value instanceof GlobalAccess;
  }
}
