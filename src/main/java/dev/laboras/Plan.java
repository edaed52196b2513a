package dev.laboras;

import dev.laboras.internal.files.FileNames;
import dev.laboras.source.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The options of a compilation with every default filled in and every file found.
 *
 * @param fileName the assembly's name and extension
 * @param classNames the class of each source, in the sources' order
 * @param inputs the files that the output must not overwrite
 */
record Plan(
    String fileName,
    OutputKind kind,
    List<ClassName> classNames,
    Path framework,
    List<Path> references,
    List<Path> inputs) {

  /** Returns the plan for one or more sources, which holds only if it adds no errors. */
  static Plan of(List<Source> sources, Options options, List<Diagnostic> errors) {
    List<ClassName> classNames = ClassName.of(sources, options.roots(), errors);
    Optional<Path> chosen = options.framework();
    Path framework =
        chosen.isPresent()
            ? FrameworkSearch.within(chosen.get().toFile())
            : FrameworkSearch.onThisMachine().find();
    List<Path> references = References.resolve(options.references(), framework, errors);

    List<Path> inputs = new ArrayList<>(references);
    inputs.add(framework.resolve("mscorlib.dll"));
    for (Source source : sources) {
      Path file = source.file();
      if (file != null) {
        inputs.add(file);
      }
    }
    String stem = FileNames.stem(sources.get(0).name());
    String name = options.assemblyName().orElse(stem.isEmpty() ? "program" : stem);
    return new Plan(
        name + options.kind().extension(),
        options.kind(),
        classNames,
        framework,
        List.copyOf(references),
        inputs);
  }
}
