package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.Global;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Binds the code of one global: a function's body or a variable's initializer. */
public final class GlobalBinder {
  /** Each global that waits for the type or value of a later one holds a piece of the stack. */
  private static final int MAX_WAITING = 100_000;

  private GlobalBinder() {}

  public static void bindBody(FileScope file, GlobalSymbol.Method method) {
    new Context(file, method.function(), null).functions.bindBody(method.literal());
  }

  /** Binds the initializer, unless that is done or under way. */
  public static void bindInitializer(GlobalVariable variable) {
    bindInitializer(variable, 0);
  }

  private static void bindInitializer(GlobalVariable variable, int waiting) {
    if (variable.claim()) {
      Type type = variable.knownType();
      Context context = new Context(variable.file(), variable.draft(), variable);
      context.waiting = waiting;
      if (waiting > MAX_WAITING) {
        Diagnostic tooDeep =
            BindMessage.GLOBAL_CHAIN_LIMIT
                .at(variable.syntax().nameSpan(), MAX_WAITING)
                .withHelp("declare each global before those that name it");
        variable.initializeWith(context.fail(tooDeep).expression());
        return;
      }
      variable.initializeWith(
          context.variables.initialValue(variable.syntax(), type, variable.isConst(type)));
    }
  }

  /** Returns the storage, or null while its type hangs on an initializer that is being bound. */
  static @Nullable Global resolve(GlobalVariable variable, Context asking) {
    if (variable.hangsOnInitializer()) {
      bindInitializer(variable, asking.waiting + 1);
    }
    return variable.storage();
  }
}
