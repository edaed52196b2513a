package dev.laboras;

import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import java.util.List;

/**
 * The compiler.
 *
 * <pre>{@code
 * Compilation result = Laboras.compile(Source.ofFile(Path.of("hello.ll")));
 * System.err.print(DiagnosticFormat.TEXT.render(result.diagnostics()));
 * if (result.succeeded()) {
 *   result.assembly().save(Path.of("hello.exe"));
 * }
 * }</pre>
 *
 * <p>Whatever is wrong with the input, a missing file included, comes back as a diagnostic. Any
 * number of threads may call these methods at once, whatever the size of their stacks.
 */
public final class Laboras {
  private Laboras() {}

  /** Compiles a console program with the {@linkplain Options#defaults() default options}. */
  public static Compilation compile(Source... sources) {
    return compile(List.of(sources), Options.defaults());
  }

  /** Compiles any number of LaborasLang sources, or one AniLang source, to an assembly. */
  public static Compilation compile(List<Source> sources, Options options) {
    return Workers.call(new Pipeline(List.copyOf(sources), options)::run);
  }

  /** Checks a console program with the {@linkplain Options#defaults() default options}. */
  public static List<Diagnostic> check(Source... sources) {
    return check(List.of(sources), Options.defaults());
  }

  /**
   * Returns the diagnostics that compiling would give. The LaborasLang sources are one program;
   * each other source is a program of its own, and for Immutant that means its syntax errors.
   */
  public static List<Diagnostic> check(List<Source> sources, Options options) {
    return Workers.call(() -> Inspection.check(List.copyOf(sources), options));
  }

  /** Returns the syntax tree as an indented outline, for people to read. Needs no framework. */
  public static Listing parse(Source source) {
    return Workers.call(() -> Inspection.parse(source));
  }

  /** Returns LaborasLang that does the same with no macros. Needs no framework. */
  public static Listing expand(Source source) {
    return Workers.call(() -> Inspection.expand(source));
  }
}
