package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.NewArray;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Items;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Parentheses;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.CommonType;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds lists in braces. */
final class ArrayLiterals {
  private final Context context;

  ArrayLiterals(Context context) {
    this.context = context;
  }

  Operand bind(Expression.ArrayLiteral node) {
    List<Operand> items = context.expressions.operands(context.expressions.meanings(node.items()));
    List<Argument> arguments = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).type().isVoid()) {
        items.set(i, context.fail(BindMessage.VOID_ITEM.at(items.get(i).span())));
      }
      arguments.add(items.get(i).argument());
    }
    Expression.Index written = node.type();
    Type natural = written == null ? naturalType(arguments, node.span()) : PseudoType.NONE;
    Items list = new Items(node.span(), items, new Argument.Items(natural, arguments));
    if (written == null) {
      return list;
    }
    TypeBinder typeBinder = context.file.typeBinder();
    return typeBinder.arrayOf(typeBinder.bind(written.target()), written.rank(), written.span())
            instanceof ArrayType type
        ? new Value(node.span(), build(list, type, written.arguments()))
        : Value.error(node.span());
  }

  /** Lists nested evenly make a matrix of the least type that their innermost items share. */
  private Type naturalType(List<Argument> items, Span span) {
    int rank = 1;
    List<Argument> level = items;
    while (!level.isEmpty() && rank <= ArrayType.MAX_RANK && areAllLists(level)) {
      List<Argument> inner = new ArrayList<>();
      for (Argument row : level) {
        if (row.type().isError()) {
          return PseudoType.ERROR;
        }
        inner.addAll(((Argument.Items) row).items());
      }
      level = inner;
      rank++;
    }
    Type element = new CommonType(context.types, context.conversions).of(level);
    return element instanceof PseudoType
        ? element
        : context.file.typeBinder().arrayOf(element, rank, span);
  }

  private static boolean areAllLists(List<Argument> items) {
    for (Argument item : items) {
      if (!(item instanceof Argument.Items)) {
        return false;
      }
    }
    return true;
  }

  /** Builds an array of the given type, whose sizes may be written too. */
  BoundExpression build(Items list, ArrayType type, List<Expression> writtenSizes) {
    Items[] firstRows = new Items[type.rank()];
    List<BoundExpression> elements = new ArrayList<>();
    if (!flatten(list, 0, type, firstRows, elements)) {
      return new Zero(type);
    }
    List<BoundExpression> sizes = new ArrayList<>(type.rank());
    for (Items row : firstRows) {
      int size = row == null ? 0 : row.items().size();
      if (!writtenSizes.isEmpty()) {
        checkSize(writtenSizes.get(sizes.size()), size);
      }
      sizes.add(context.trees.integer(size));
    }
    return new NewArray(type, sizes, elements);
  }

  /** Collects the elements in row-major order, and returns whether the shape is right. */
  private boolean flatten(
      Items row,
      int depth,
      ArrayType type,
      @Nullable Items[] firstRows,
      List<BoundExpression> elements) {
    Items first = firstRows[depth];
    if (first == null) {
      firstRows[depth] = row;
    } else if (first.items().size() != row.items().size()) {
      context.file.report(
          BindMessage.UNEVEN_ROWS
              .at(row.span(), BindMessage.count(row.items().size(), "item"), first.items().size())
              .withHelp(
                  "for rows of different lengths, use an array of arrays: "
                      + type.element()
                      + "[]".repeat(type.rank())));
      return false;
    }
    boolean innermost = depth == type.rank() - 1;
    for (Operand item : row.items()) {
      if (innermost
          ? item instanceof Items && !holdsArrays(type.element())
          : !(item instanceof Items)) {
        if (!item.type().isError()) {
          context.file.report(
              BindMessage.RANK_MISMATCH.at(
                  item.span(), type, innermost ? "an element, not a list" : "a row in braces"));
        }
        return false;
      }
      if (innermost) {
        elements.add(context.coercion.convert(item, type.element()));
      } else if (!flatten((Items) item, depth + 1, type, firstRows, elements)) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsArrays(Type element) {
    return element instanceof ArrayType
        || element.isInterface()
        || context.conversions.isReferenceTo(context.types.system("Array"), element);
  }

  private void checkSize(Expression written, int size) {
    if (!(Parentheses.strip(written) instanceof Expression.IntegerLiteral literal)) {
      if (!(written instanceof Expression.Erroneous)) {
        context.file.report(
            BindMessage.SIZE_NOT_LITERAL
                .at(written.span())
                .withHelp("leave the size out; the list gives it"));
      }
    } else if (literal.value() != size) {
      context.file.report(
          BindMessage.SIZE_MISMATCH.at(
              written.span(),
              Long.toUnsignedString(literal.value()),
              BindMessage.count(size, "item")));
    }
  }
}
