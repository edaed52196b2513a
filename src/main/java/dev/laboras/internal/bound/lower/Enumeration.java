package dev.laboras.internal.bound.lower;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.Element;
import dev.laboras.internal.bound.BoundExpression.Length;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Block;
import dev.laboras.internal.bound.BoundStatement.Declare;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.If;
import dev.laboras.internal.bound.BoundStatement.Label;
import dev.laboras.internal.bound.BoundStatement.Loop;
import dev.laboras.internal.bound.BoundStatement.Try;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Conversions;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loop over a collection, as plain loops. The caller takes {@link #current}, builds a body that
 * begins by reading it, and hands that to {@link #around}.
 */
public abstract sealed class Enumeration {
  final TypeSystem types;
  final Trees trees;
  final Span span;
  private final Function owner;
  private final List<BoundStatement> setUp = new ArrayList<>();
  final Label whole = new Label();

  private Enumeration(TypeSystem types, Function owner, Span span) {
    this.types = types;
    this.trees = new Trees(types);
    this.owner = owner;
    this.span = span;
  }

  /** Returns the loop over {@code collection}, or null when its type cannot be iterated. */
  public static @Nullable Enumeration of(
      Conversions conversions, Function owner, Span span, BoundExpression collection) {
    TypeSystem types = conversions.types();
    Type type = collection.type();
    if (type instanceof ArrayType array && array.rank() > 1) {
      return new OfMatrix(types, owner, span, collection, array);
    }
    if (type instanceof ArrayType || type == types.string()) {
      return new ByIndex(types, owner, span, collection);
    }
    EnumeratorPattern pattern =
        type instanceof NamedType named ? EnumeratorPattern.of(types, named) : null;
    return pattern == null ? null : new ByEnumerator(types, owner, span, collection, pattern);
  }

  /** The element of this round. */
  public abstract BoundExpression current();

  /** The loop that {@code break} leaves. */
  public Label breakLabel() {
    return whole;
  }

  /** The loop that {@code continue} goes on with. */
  public Label continueLabel() {
    return whole;
  }

  /** The whole statement. */
  public BoundStatement around(BoundStatement body) {
    setUp.add(loop(body));
    return new Block(setUp);
  }

  abstract BoundStatement loop(BoundStatement body);

  final Local hidden(Type type) {
    return new Local(owner.addLocal("", type));
  }

  final Local hold(BoundExpression value) {
    Local local = hidden(value.type());
    setUp.add(new Declare(setUp.isEmpty() ? span : null, local.variable(), value));
    return local;
  }

  final BoundStatement count(
      Label label, Local index, BoundExpression condition, BoundStatement body) {
    BoundExpression next = new Binary(index.type(), BinaryOperation.ADD, index, trees.integer(1));
    return new Loop(span, label, condition, body, new Evaluate(null, new Assign(index, next)));
  }

  /** Vectors and strings. */
  private static final class ByIndex extends Enumeration {
    private final Local items;
    private final Local index;

    ByIndex(TypeSystem types, Function owner, Span span, BoundExpression collection) {
      super(types, owner, span);
      items = hold(collection);
      index = hold(trees.integer(0));
    }

    @Override
    public BoundExpression current() {
      return items.type() instanceof ArrayType array
          ? new Element(array.element(), items, List.of(index))
          : trees.callOn(items, "get_Chars", index);
    }

    @Override
    BoundStatement loop(BoundStatement body) {
      BoundExpression length =
          items.type() instanceof ArrayType
              ? new Length(index.type(), items)
              : trees.callOn(items, "get_Length");
      return count(whole, index, trees.compare(BinaryOperation.LESS, index, length), body);
    }
  }

  /** One loop for each dimension. A library may hand over an array that does not start at zero. */
  private static final class OfMatrix extends Enumeration {
    private final Type element;
    private final Local items;
    private final List<Local> indices = new ArrayList<>();
    private final Label innermost = new Label();

    OfMatrix(
        TypeSystem types, Function owner, Span span, BoundExpression collection, ArrayType type) {
      super(types, owner, span);
      element = type.element();
      items = hold(collection);
      while (indices.size() < type.rank()) {
        indices.add(hidden(types.of(Primitive.INT32)));
      }
    }

    @Override
    public BoundExpression current() {
      return new Element(element, items, List.copyOf(indices));
    }

    @Override
    public Label continueLabel() {
      return innermost;
    }

    @Override
    BoundStatement loop(BoundStatement body) {
      BoundStatement nest = body;
      for (int dimension = indices.size() - 1; dimension >= 0; dimension--) {
        Local index = indices.get(dimension);
        Local last = hold(trees.callOn(items, "GetUpperBound", trees.integer(dimension)));
        Label label = dimension == 0 ? whole : nest == body ? innermost : new Label();
        BoundExpression first = trees.callOn(items, "GetLowerBound", trees.integer(dimension));
        BoundExpression inRange = trees.compare(BinaryOperation.LESS_OR_EQUAL, index, last);
        nest =
            new Block(
                List.of(
                    new Declare(null, index.variable(), first),
                    count(label, index, inRange, nest)));
      }
      return nest;
    }
  }

  private static final class ByEnumerator extends Enumeration {
    private final EnumeratorPattern pattern;
    private final Local enumerator;

    ByEnumerator(
        TypeSystem types,
        Function owner,
        Span span,
        BoundExpression collection,
        EnumeratorPattern pattern) {
      super(types, owner, span);
      this.pattern = pattern;
      enumerator =
          hold(new Call(pattern.getEnumerator(), trees.receiver(collection, false), List.of()));
    }

    @Override
    public BoundExpression current() {
      return Trees.dereference(call(pattern.current(), enumerator));
    }

    @Override
    BoundStatement loop(BoundStatement body) {
      BoundStatement loop = new Loop(span, whole, call(pattern.moveNext(), enumerator), body, null);
      BoundStatement disposal = disposal();
      return disposal == null ? loop : new Try(loop, List.of(), disposal);
    }

    private @Nullable BoundStatement disposal() {
      NamedType disposable = types.system("IDisposable");
      MethodSymbol dispose = disposable.method("Dispose", List.of());
      NamedType type = types.classOf(enumerator.type());
      if (type.isSealed() && !type.ancestors().contains(disposable)) {
        return null;
      }
      if (type.isValueType()) {
        return new Evaluate(null, call(dispose, enumerator));
      }
      Local resource = hidden(disposable);
      Convert.Kind kind =
          type.ancestors().contains(disposable) ? Convert.Kind.UPCAST : Convert.Kind.TRY_CAST;
      return new Block(
          List.of(
              new Declare(null, resource.variable(), new Convert(disposable, kind, enumerator)),
              new If(
                  null,
                  trees.isNotNull(resource),
                  new Evaluate(null, call(dispose, resource)),
                  null)));
    }

    private BoundExpression call(MethodSymbol method, Local receiver) {
      return new Call(method, trees.receiver(receiver, true), List.of());
    }
  }
}
