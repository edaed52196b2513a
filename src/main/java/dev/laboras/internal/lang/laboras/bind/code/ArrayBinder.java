package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Element;
import dev.laboras.internal.bound.BoundExpression.NewArray;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Creation;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PropertySymbol;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Binds {@code target[indices]}: an element, an indexer, a new array or an array type. */
final class ArrayBinder {
  private final Context context;

  ArrayBinder(Context context) {
    this.context = context;
  }

  Meaning index(Expression.Index node) {
    Meaning target = context.expressions.meaning(node.target());
    List<Operand> indices =
        context.expressions.operands(context.expressions.meanings(node.arguments()));
    if (CallBinder.spellsType(target) && !(target instanceof Creation && hasKey(indices))) {
      Type type =
          context
              .file
              .typeBinder()
              .arrayOf(
                  context.calls.asType(target), Math.max(node.rank(), indices.size()), node.span());
      if (indices.isEmpty()) {
        return new Static(node.span(), new Entity.TypeName(type));
      }
      List<BoundExpression> sizes = positions(indices, "size");
      return type instanceof ArrayType array
          ? new Value(node.span(), new NewArray(array, sizes, List.of()))
          : Value.error(node.span());
    }
    Value collection = context.coercion.settle(context.expressions.operand(target));
    if (collection.type() instanceof ArrayType array) {
      return element(node, collection, array, indices);
    }
    return collection.type().isError()
        ? Value.error(node.span())
        : indexer(node, collection, indices);
  }

  /** Whether an index is no number, which makes {@code Hashtable()["k"]} an object's indexer. */
  private static boolean hasKey(List<Operand> indices) {
    for (Operand index : indices) {
      if (index.type().primitive() == null && !index.type().isError()) {
        return true;
      }
    }
    return false;
  }

  private Value element(
      Expression.Index node, Value collection, ArrayType array, List<Operand> indices) {
    if (indices.size() != array.rank()) {
      return context.fail(
          BindMessage.INDEX_COUNT.at(
              node.span(),
              array,
              array.rank() + (array.rank() == 1 ? " index" : " indices"),
              indices.size()));
    }
    return new Value(
        node.span(),
        new Element(array.element(), collection.expression(), positions(indices, "index")),
        Mutability.VARIABLE);
  }

  /** Indices and sizes are integers of at most 32 bits. */
  private List<BoundExpression> positions(List<Operand> operands, String role) {
    List<BoundExpression> positions = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      Primitive type = operand.type().primitive();
      if (type != null && type.isInteger() && type.bits() <= Integer.SIZE) {
        positions.add(
            context.coercion.convert(
                operand, context.types.of(type == Primitive.UINT32 ? type : Primitive.INT32)));
      } else if (!operand.type().isError()) {
        Diagnostic wrong =
            BindMessage.INDEX_TYPE.at(operand.span(), role, Coercion.describe(operand));
        Primitive storage = operand.type().storage();
        context.file.report(
            storage != null && storage.isNumber() ? wrong.withHelp("write (int) to cast") : wrong);
      }
    }
    return positions;
  }

  private Meaning indexer(Expression.Index node, Value collection, List<Operand> indices) {
    List<PropertySymbol> indexers =
        collection.type() instanceof NamedType named ? named.indexers() : List.of();
    if (indexers.isEmpty()) {
      return context.fail(
          BindMessage.NOT_INDEXABLE.at(node.target().span(), Coercion.describe(collection)));
    }
    if (CallBinder.anyError(indices)) {
      return Value.error(node.span());
    }
    List<MethodSymbol> signatures = new ArrayList<>(indexers.size());
    for (PropertySymbol indexer : indexers) {
      signatures.add(indexer.signature());
    }
    Resolution resolution = context.calls.resolve(signatures, List.of(), indices);
    if (resolution instanceof Resolution.Match match) {
      PropertySymbol chosen = indexers.get(signatures.indexOf((MethodSymbol) match.callee()));
      return context.members.property(
          node.span(), collection, chosen, context.calls.pass(match, indices));
    }
    return new CallErrors(context)
        .report(node.span(), collection.type() + "[]", resolution, indices);
  }
}
