package dev.laboras.internal.lang.ani;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the code that prints a value, the same on every runtime and in every locale. */
final class Printer {
  /** The part of AniLang's run-time support that is written in AniLang. */
  private static final String SPELL = "spell.ani";

  private static final int CELLS = 800;

  private final Library library;
  private final TypeSystem types;
  private final Trees trees;
  private final Symbols symbols;
  private @Nullable Function doubleToText;

  Printer(Library library, Symbols symbols) {
    this.library = library;
    this.types = library.types;
    this.trees = library.trees;
    this.symbols = symbols;
  }

  BoundExpression print(@Nullable BoundExpression value, boolean endsLine) {
    BoundExpression text = value == null || value.type().isError() ? string("") : toText(value);
    return trees.callStatic(types.system("Console"), endsLine ? "WriteLine" : "Write", text);
  }

  private BoundExpression toText(BoundExpression value) {
    if (value.type() == library.boolType) {
      return new Conditional(types.string(), value, string("true"), string("false"));
    } else if (value.type() == library.intType) {
      return invariantText(value);
    } else if (doubleToText == null) {
      doubleToText = addDoubleToText();
    }
    return new Call(doubleToText, null, List.of(value));
  }

  private BoundExpression invariantText(BoundExpression number) {
    NamedType cultureInfo = types.framework("System.Globalization", "CultureInfo");
    BoundExpression culture = trees.callStatic(cultureInfo, "get_InvariantCulture");
    BoundExpression provider =
        new Convert(types.system("IFormatProvider"), Convert.Kind.UPCAST, culture);
    return trees.callStatic(types.system("Convert"), "ToString", number, provider);
  }

  /** Adds {@code x - x == 0 ? new string(cells = new char[CELLS], 0, spell(x)) : x.ToString()}. */
  private Function addDoubleToText() {
    ArrayType chars = types.array(types.of(Primitive.CHAR), 1);
    BoundExpression cells = symbols.addGlobal("cells", chars);
    Function spell = addSpell(cells, chars.element());
    Function function = symbols.addFunction("toText", spell.span(), types.string());
    BoundExpression x = new Local(function.addParameter("value", library.doubleType));

    BoundExpression difference =
        new BoundExpression.Binary(x.type(), BinaryOperation.SUBTRACT, x, x);
    BoundExpression isFinite =
        trees.compare(BinaryOperation.EQUAL, difference, new Constant(x.type(), 0.0));
    BoundExpression fresh =
        new BoundExpression.NewArray(chars, List.of(trees.integer(CELLS)), List.of());
    BoundExpression spelt =
        new BoundExpression.New(
            stringOfChars(chars),
            List.of(new Assign(cells, fresh), trees.integer(0), new Call(spell, null, List.of(x))));
    returns(function, new Conditional(types.string(), isFinite, spelt, invariantText(x)));
    return function;
  }

  /** Compiles {@link #SPELL}, and gives its {@code load} and {@code store} their bodies. */
  private Function addSpell(BoundExpression cells, Type cellType) {
    List<Diagnostic> errors = new ArrayList<>();
    Tree.Block tree = Ani.parse(readSpell(), errors);
    Context context = new Context(library, symbols, this, new Resolver(tree, errors), errors);
    List<Function> functions = new ArrayList<>();
    for (Tree.Step definition : tree.steps()) {
      functions.add(StatementBinder.bindDefinition(context, (Tree.Definition) definition));
    }
    if (!errors.isEmpty()) {
      throw new IllegalStateException(errors.toString());
    }
    Function load = functions.get(0);
    BoundExpression source =
        new BoundExpression.Element(cellType, cells, List.of(parameter(load, 0)));
    returns(load, new Convert(library.intType, Convert.Kind.NUMERIC, source));
    Function store = functions.get(1);
    BoundExpression target =
        new BoundExpression.Element(cellType, cells, List.of(parameter(store, 0)));
    BoundExpression bits = new Convert(cellType, Convert.Kind.NUMERIC, parameter(store, 1));
    returns(store, new Sequence(List.of(new Assign(target, bits)), trees.integer(0)));
    return functions.get(2);
  }

  private static SourceFile readSpell() {
    try (InputStream in = Objects.requireNonNull(Printer.class.getResourceAsStream(SPELL))) {
      return SourceFile.of(SPELL, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private MethodSymbol stringOfChars(ArrayType chars) {
    List<Type> parameters = List.of(chars, library.intType, library.intType);
    for (MethodSymbol constructor : types.string().constructors()) {
      if (constructor.parameters().equals(parameters)) {
        return constructor;
      }
    }
    throw new IllegalStateException("the framework has no string(char[], int, int)");
  }

  private BoundExpression string(String text) {
    return new Constant(types.string(), text);
  }

  private static BoundExpression parameter(Function function, int index) {
    return new Local(function.parameterVariables().get(index));
  }

  private static void returns(Function function, BoundExpression value) {
    function.setBody(new BoundStatement.Return(null, value));
  }
}
