package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.lang.laboras.syntax.Modifier;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modifiers of one declaration, checked. */
public record Modifiers(Access access, boolean isConst, boolean isMutable, @Nullable Span entry) {
  private static final Modifiers NONE = new Modifiers(Access.PRIVATE, false, false, null);

  public static Modifiers ofGlobal(FileScope file, List<Modifier> written) {
    return read(file, written, false);
  }

  public static Modifiers ofLocal(FileScope file, List<Modifier> written) {
    return read(file, written, true);
  }

  private static Modifiers read(FileScope file, List<Modifier> written, boolean local) {
    Modifiers modifiers = NONE;
    List<Modifier> accepted = new ArrayList<>(written.size());
    for (Modifier modifier : written) {
      Modifier.Kind group = groupOf(modifier.kind());
      Diagnostic problem =
          local && (group == Modifier.Kind.PUBLIC || group == Modifier.Kind.ENTRY)
              ? BindMessage.MODIFIER_ON_LOCAL.at(modifier.span(), modifier.kind().spelling())
              : clash(modifier, accepted);
      if (problem == null) {
        accepted.add(modifier);
        modifiers = modifiers.with(modifier);
      } else {
        file.report(problem);
      }
    }
    return modifiers;
  }

  /** A declaration takes at most one modifier of each group. */
  private static Modifier.Kind groupOf(Modifier.Kind kind) {
    return switch (kind) {
      case CONST, MUTABLE -> Modifier.Kind.CONST;
      case PRIVATE, INTERNAL, PUBLIC -> Modifier.Kind.PUBLIC;
      case ENTRY, NOINSTANCE -> kind;
    };
  }

  private static @Nullable Diagnostic clash(Modifier modifier, List<Modifier> earlier) {
    for (Modifier other : earlier) {
      if (groupOf(other.kind()) == groupOf(modifier.kind())) {
        BindMessage message =
            other.kind() == modifier.kind()
                ? BindMessage.MODIFIER_REPEATED
                : BindMessage.MODIFIERS_CLASH;
        return message.at(modifier.span(), modifier.kind().spelling(), other.kind().spelling());
      }
    }
    return null;
  }

  private Modifiers with(Modifier modifier) {
    return switch (modifier.kind()) {
      case CONST -> new Modifiers(access, true, false, entry);
      case MUTABLE -> new Modifiers(access, false, true, entry);
      case INTERNAL -> new Modifiers(Access.INTERNAL, isConst, isMutable, entry);
      case PUBLIC -> new Modifiers(Access.PUBLIC, isConst, isMutable, entry);
      case ENTRY -> new Modifiers(access, isConst, isMutable, modifier.span());
      case PRIVATE, NOINSTANCE -> this;
    };
  }
}
