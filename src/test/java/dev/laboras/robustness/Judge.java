package dev.laboras.robustness;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Language;
import dev.laboras.Listing;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticFormat;
import dev.laboras.testing.Command;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The rule for any input: diagnostics that can be shown, or an assembly that verifies. */
final class Judge {
  private static final int HANG_SECONDS = 120;
  private static final int MAX_ERRORS = 100;

  private final Path assembly;
  private final Set<Integer> verified = new HashSet<>();

  /** Verifies assemblies in {@code folder}, where their libraries must be. */
  Judge(Path folder) {
    assembly = folder.resolve("specimen.exe");
  }

  /** What came of a specimen. */
  sealed interface Verdict {}

  record Accepted() implements Verdict {}

  record Refused(List<Diagnostic> errors) implements Verdict {}

  /**
   * A break of the rule.
   *
   * @param kind the same for faults that probably have one cause
   */
  record Fault(String kind, String details) implements Verdict {}

  /** Returns how many different assemblies have passed {@code peverify}. */
  int verified() {
    return verified.size();
  }

  Verdict judge(Specimen specimen) {
    FutureTask<Verdict> trial = new FutureTask<>(() -> compile(specimen));
    Thread thread = new Thread(trial);
    thread.setDaemon(true);
    thread.start();
    try {
      return trial.get(HANG_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return crash(e.getCause());
    } catch (TimeoutException e) {
      throw new AssertionError("the compiler hangs on:\n" + specimen.text(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private Verdict compile(Specimen specimen) {
    if (specimen.language() == Language.IMMUTANT) {
      List<Diagnostic> errors = specimen.errors();
      return errors.isEmpty() ? list(specimen) : refusal(errors);
    }
    Compilation compilation = specimen.compile();
    if (!compilation.succeeded()) {
      return refusal(compilation.diagnostics());
    }
    int hash = ByteBuffer.wrap(compilation.assembly().bytes()).hashCode();
    if (!verified.contains(hash)) {
      compilation.assembly().save(assembly);
      Command.Outcome outcome = Command.of("peverify", assembly).run();
      if (outcome.status() != 0) {
        String report = outcome.out() + outcome.err();
        String first = report.lines().findFirst().orElse("");
        return new Fault("peverify: " + first.replaceAll("In method: \\S+|\\d\\w*", ""), report);
      }
      verified.add(hash);
    }
    return list(specimen);
  }

  /** A sound program has an outline, and is as sound with its macros written out. */
  private static Verdict list(Specimen specimen) {
    if (!Laboras.parse(specimen.source()).succeeded()) {
      return new Fault("no outline", "");
    }
    if (specimen.language() == Language.LABORAS_LANG && specimen.text().contains("match")) {
      Listing expansion = Laboras.expand(specimen.source());
      List<Diagnostic> errors = specimen.with(expansion.text()).errors();
      if (!errors.isEmpty()) {
        String details = expansion.text() + DiagnosticFormat.TEXT.render(errors);
        return new Fault("expansion fails: " + errors.get(0).code().id(), details);
      }
    }
    return new Accepted();
  }

  private static Verdict refusal(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    for (DiagnosticFormat format : DiagnosticFormat.values()) {
      String shown = format.render(diagnostics);
      if (errors.isEmpty() || errors.size() > MAX_ERRORS) {
        return new Fault(errors.isEmpty() ? "no error" : "too many errors", shown);
      }
      if (shown.contains("dev.laboras.")) {
        return new Fault("a Java object in " + errors.get(0).code().id(), shown);
      }
    }
    return new Refused(errors);
  }

  private static Fault crash(Throwable thrown) {
    List<StackTraceElement> frames = List.of(thrown.getStackTrace());
    String place =
        frames.stream()
            .filter(frame -> frame.getClassName().startsWith("dev.laboras"))
            .map(StackTraceElement::toString)
            .findFirst()
            .orElse("");
    StringBuilder details = new StringBuilder(thrown.toString());
    frames.stream().limit(12).forEach(frame -> details.append("\n  at ").append(frame));
    return new Fault(thrown.getClass().getSimpleName() + " at " + place, details.toString());
  }
}
