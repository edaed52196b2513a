package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.lower.Converter;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Conversions;
import dev.laboras.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The binding of one global's code: where it has got to, and the part that binds each construct.
 */
final class Context {
  final FileScope file;
  final String globalName;
  final TypeSystem types;
  final Conversions conversions;
  final Trees trees;
  final Locals locals;

  final ExpressionBinder expressions;
  final NameBinder names;
  final MemberBinder members;
  final CallBinder calls;
  final ArrayBinder arrays;
  final OperatorBinder operators;
  final AssignmentBinder assignments;
  final Coercion coercion;
  final FunctionBinder functions;
  final VariableBinder variables;
  final StatementBinder statements;

  /** The innermost function being bound. */
  Frame frame;

  /** How many other globals are being bound, and wait for this one. */
  int waiting;

  /** The variable is the global whose initializer this is, if it is one. */
  Context(FileScope file, Function function, @Nullable GlobalVariable initialized) {
    this.file = file;
    globalName = function.name();
    types = file.program().types();
    conversions = file.program().conversions();
    trees = new Trees(types);
    locals = new Locals(file);
    frame = new Frame(null, function, conversions, initialized);
    expressions = new ExpressionBinder(this);
    names = new NameBinder(this);
    members = new MemberBinder(this);
    calls = new CallBinder(this);
    arrays = new ArrayBinder(this);
    operators = new OperatorBinder(this);
    assignments = new AssignmentBinder(this);
    coercion = new Coercion(this);
    functions = new FunctionBinder(this);
    variables = new VariableBinder(this);
    statements = new StatementBinder(this);
  }

  /** Reports an error, and returns a value that causes no further one. */
  Value fail(Diagnostic diagnostic) {
    file.report(diagnostic);
    return Value.error(requireNonNull(diagnostic.span()));
  }

  Converter converter() {
    return frame.converter;
  }
}
