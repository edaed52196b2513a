package dev.laboras;

import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.ani.Ani;
import dev.laboras.internal.lang.ani.Tree;
import dev.laboras.internal.lang.laboras.bind.Binder;
import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed program in one of the compiled languages, on its way to the tree that they share. */
sealed interface FrontEnd {
  static FrontEnd parse(Language language, List<SourceFile> files) {
    if (language == Language.ANI_LANG) {
      List<Diagnostic> errors = new ArrayList<>();
      return new AniLang(Ani.parse(files.get(0), errors), errors);
    }
    return new LaborasLang(Workers.map(files, ExpandedFile::parse));
  }

  /** Adds the diagnostics of syntax and meaning, and returns null if any is an error. */
  @Nullable BoundProgram bind(Plan plan, TypeSystem types, List<Diagnostic> diagnostics);

  /** An AniLang program is one file. */
  record AniLang(Tree.Block tree, List<Diagnostic> syntaxErrors) implements FrontEnd {
    @Override
    public @Nullable BoundProgram bind(Plan plan, TypeSystem types, List<Diagnostic> diagnostics) {
      List<Diagnostic> errors = new ArrayList<>(syntaxErrors);
      ClassName name = plan.classNames().get(0);
      BoundProgram program = Ani.bind(tree, new Unit(name.namespace(), name.name()), types, errors);
      diagnostics.addAll(errors);
      return program;
    }
  }

  /** LaborasLang is bound even after syntax errors, to report the independent errors too. */
  record LaborasLang(List<ExpandedFile> files) implements FrontEnd {
    @Override
    public @Nullable BoundProgram bind(Plan plan, TypeSystem types, List<Diagnostic> diagnostics) {
      List<Diagnostic> found = new ArrayList<>();
      List<Binder.Input> inputs = new ArrayList<>();
      for (ExpandedFile file : files) {
        ClassName name = plan.classNames().get(inputs.size());
        inputs.add(new Binder.Input(file.tree(), name.namespace(), name.name()));
        found.addAll(file.tree().diagnostics());
      }
      Binder.Outcome outcome = Binder.bind(inputs, types, plan.kind() != OutputKind.LIBRARY);
      found.addAll(outcome.diagnostics());
      for (ExpandedFile file : files) {
        found = file.explain(found);
      }
      diagnostics.addAll(found);
      return outcome.program();
    }
  }
}
