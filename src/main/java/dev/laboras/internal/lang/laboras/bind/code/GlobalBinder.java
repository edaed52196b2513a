package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.Global;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.types.Type;
import org.jspecify.annotations.Nullable;

/** Binds the code of one global: a function's body or a variable's initializer. */
public final class GlobalBinder {
  private GlobalBinder() {}

  public static void bindBody(FileScope file, GlobalSymbol.Method method) {
    new Context(file, method.function(), null).functions.bindBody(method.literal());
  }

  /** Binds the initializer, unless that is done or under way. */
  public static void bindInitializer(GlobalVariable variable) {
    if (variable.claim()) {
      Type type = variable.knownType();
      Context context = new Context(variable.file(), variable.draft(), variable);
      variable.initializeWith(
          context.variables.initialValue(
              variable.syntax(), type, type != null && variable.isConst(type)));
    }
  }

  /** Returns the storage, or null while its type hangs on an initializer that is being bound. */
  static @Nullable Global resolve(GlobalVariable variable) {
    if (variable.hangsOnInitializer()) {
      bindInitializer(variable);
    }
    return variable.storage();
  }
}
