package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Block;
import dev.laboras.internal.bound.BoundStatement.Break;
import dev.laboras.internal.bound.BoundStatement.Catch;
import dev.laboras.internal.bound.BoundStatement.Continue;
import dev.laboras.internal.bound.BoundStatement.Declare;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.If;
import dev.laboras.internal.bound.BoundStatement.Loop;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.BoundStatement.Throw;
import dev.laboras.internal.bound.BoundStatement.Try;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.emit.symbols.Family;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each kind of statement. The stack is empty before and after. A visit returns the body. */
public final class Statements implements BoundStatement.Visitor<MethodBody> {
  private final Frame frame;
  private final MethodBody body;
  private final Slots slots;
  private final @Nullable DebugInfo debug;
  private final Map<BoundStatement.Label, Exits> loops = new HashMap<>();

  /** How many protected blocks and handlers are open. */
  private int depth;

  /** Where a return from inside a try goes, with the result in a slot. */
  private @Nullable Label guardedReturn;

  private int resultSlot;

  private record Exits(Label step, Label end, int depth) {}

  private Statements(Frame frame, @Nullable Documents documents) {
    this.frame = frame;
    this.body = frame.body;
    this.slots = frame.slots;
    this.debug =
        documents == null ? null : new DebugInfo(documents, body, frame.routine.function());
  }

  /**
   * Returns the code of a routine, with debug information if there are {@code documents}. The
   * closures in it join the family.
   */
  public static MethodBody generate(
      Symbols symbols, Family family, Routine routine, @Nullable Documents documents) {
    return new Statements(new Frame(symbols, family, routine), documents)
        .function(routine.function());
  }

  private MethodBody function(Function function) {
    mark(null);
    scoped(function.body());
    boolean isVoid = function.result().isVoid();
    if (isVoid) {
      body.add(OpCode.RET);
    } else {
      // Control never comes here, but a verifier follows a leave past a finally that throws.
      body.add(OpCode.LDNULL).add(OpCode.THROW);
    }
    if (guardedReturn != null) {
      body.add(guardedReturn);
      mark(null);
      if (!isVoid) {
        body.add(OpCode.LDLOC, resultSlot);
      }
      body.add(OpCode.RET);
    }
    return body;
  }

  private void scoped(BoundStatement statement) {
    visit(statement instanceof Block block ? block : new Block(List.of(statement)));
  }

  @Override
  public MethodBody visit(Block block) {
    int scope = beginScope();
    List<BoundStatement> statements = block.statements();
    for (int i = 0; i < statements.size(); i++) {
      statements.get(i).accept(this);
    }
    return endScope(scope);
  }

  private int beginScope() {
    if (debug != null) {
      debug.beginScope();
    }
    return slots.beginScope();
  }

  private MethodBody endScope(int scope) {
    if (debug != null) {
      debug.endScope(slots.names(scope));
    }
    slots.endScope(scope);
    return body;
  }

  @Override
  public MethodBody visit(Declare declare) {
    mark(declare.span());
    frame.storage.store(declare.local(), declare.value(), false);
    return endStatement();
  }

  @Override
  public MethodBody visit(Evaluate evaluate) {
    mark(evaluate.span());
    frame.expressions.discard(evaluate.expression());
    return endStatement();
  }

  @Override
  public MethodBody visit(If choice) {
    Label exit = choice.otherwise() == null && debug == null ? plainJump(choice.then()) : null;
    if (exit != null) {
      test(choice.span(), choice.condition(), true, exit);
      return body;
    }
    Label otherwise = new Label();
    test(choice.span(), choice.condition(), false, otherwise);
    choice.then().accept(this);
    if (choice.otherwise() == null) {
      return body.add(otherwise);
    }
    Label end = new Label();
    body.add(OpCode.BR, end).add(otherwise);
    return choice.otherwise().accept(this).add(end);
  }

  /** Where a statement goes if it is only a jump that leaves no protected block. */
  private @Nullable Label plainJump(BoundStatement statement) {
    if (statement instanceof Block block) {
      return block.statements().size() == 1 ? plainJump(block.statements().get(0)) : null;
    }
    if (statement instanceof Break exit) {
      Exits exits = requireNonNull(loops.get(exit.loop()));
      return exits.depth == depth ? exits.end : null;
    }
    if (statement instanceof Continue next) {
      Exits exits = requireNonNull(loops.get(next.loop()));
      return exits.depth == depth ? exits.step : null;
    }
    return null;
  }

  /** The test follows the body, so that a round takes one branch. */
  @Override
  public MethodBody visit(Loop loop) {
    BoundExpression condition = loop.condition();
    Exits exits = new Exits(new Label(), new Label(), depth);
    loops.put(loop.label(), exits);
    Label top = new Label();
    Label test = new Label();
    boolean endless =
        condition == null
            || (condition instanceof Constant known && Boolean.TRUE.equals(known.value()));
    if (!endless) {
      mark(null);
      body.add(OpCode.BR, test);
    }
    body.add(top);
    loop.body().accept(this).add(exits.step);
    if (loop.step() != null) {
      loop.step().accept(this);
    }
    if (endless) {
      mark(loop.span());
      return body.add(OpCode.BR, top).add(exits.end);
    }
    body.add(test);
    test(loop.span(), requireNonNull(condition), true, top);
    return body.add(exits.end);
  }

  private void test(@Nullable Span span, BoundExpression condition, boolean sense, Label target) {
    mark(span);
    frame.conditions.branch(condition, sense, target);
    endStatement();
  }

  @Override
  public MethodBody visit(Break exit) {
    Exits exits = requireNonNull(loops.get(exit.loop()));
    mark(exit.span());
    return jump(exits.end, exits.depth);
  }

  @Override
  public MethodBody visit(Continue next) {
    Exits exits = requireNonNull(loops.get(next.loop()));
    mark(next.span());
    return jump(exits.step, exits.depth);
  }

  private MethodBody jump(Label target, int targetDepth) {
    return body.add(depth == targetDepth ? OpCode.BR : OpCode.LEAVE, target);
  }

  @Override
  public MethodBody visit(Return exit) {
    mark(exit.span());
    BoundExpression value = exit.value();
    if (value != null) {
      frame.push(value);
      endStatement();
    }
    if (depth == 0) {
      return body.add(OpCode.RET);
    }
    Type result = frame.routine.function().result();
    if (guardedReturn == null) {
      guardedReturn = new Label();
      resultSlot = result.isVoid() ? 0 : slots.fresh(result);
    }
    if (!result.isVoid()) {
      body.add(OpCode.STLOC, resultSlot);
    }
    return body.add(OpCode.LEAVE, guardedReturn);
  }

  @Override
  public MethodBody visit(Throw raise) {
    mark(raise.span());
    if (raise.exception() == null) {
      return body.add(OpCode.RETHROW);
    }
    frame.push(raise.exception());
    if (debug != null) {
      // Mono moves a block that throws to the end, and then reports the method's last line for it.
      // It leaves the block in place when a jump leads there.
      Label apart = new Label();
      body.add(OpCode.BR, apart).add(apart);
    }
    return endStatement().add(OpCode.THROW);
  }

  @Override
  public MethodBody visit(Try attempt) {
    Label start = new Label();
    Label guardedEnd = new Label();
    Label end = new Label();
    depth++;
    body.add(start);
    scoped(attempt.body());
    leave(end).add(guardedEnd);
    for (Catch handler : attempt.catches()) {
      handle(handler, start, guardedEnd, end);
    }
    if (attempt.cleanup() != null) {
      Label cleanup = new Label();
      body.handlers().add(ExceptionHandler.ofFinally(start, cleanup, cleanup, end));
      body.add(cleanup);
      scoped(attempt.cleanup());
      mark(null);
      body.add(OpCode.ENDFINALLY);
    }
    depth--;
    return body.add(end);
  }

  private void handle(Catch handler, Label guardedStart, Label guardedEnd, Label next) {
    Label start = new Label();
    Label end = new Label();
    TypeSignature type = frame.symbols.token(handler.type());
    body.handlers().add(ExceptionHandler.ofCatch(guardedStart, guardedEnd, start, end, type));
    body.add(start);
    int scope = beginScope();
    mark(handler.span());
    if (handler.variable() == null) {
      body.add(OpCode.POP);
    } else {
      body.add(OpCode.STLOC, slots.of(handler.variable()));
    }
    handler.body().accept(this);
    leave(next);
    endScope(scope).add(end);
  }

  private MethodBody leave(Label target) {
    mark(null);
    return body.add(OpCode.LEAVE, target);
  }

  private MethodBody endStatement() {
    slots.endStatement();
    return body;
  }

  private void mark(@Nullable Span span) {
    if (debug != null) {
      debug.mark(span);
    }
  }
}
