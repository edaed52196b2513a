package dev.laboras.robustness;

import dev.laboras.robustness.Judge.Accepted;
import dev.laboras.robustness.Judge.Fault;
import dev.laboras.robustness.Judge.Refused;
import dev.laboras.robustness.Judge.Verdict;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Puts specimens before the judge, and reports one small example of each kind of fault. */
final class Campaign {
  private static final int GENERATIONS = 12;

  private final Choice choice;
  private final Judge judge;
  private final Consumer<String> findings;
  private final Set<String> kinds = new HashSet<>();
  private int tried;
  private int accepted;

  Campaign(Choice choice, Path folder, Consumer<String> findings) {
    this.choice = choice;
    this.judge = new Judge(folder);
    this.findings = findings;
  }

  /** Mutates a seed again and again, keeping the changes that leave it valid. */
  void breed(Specimen seed) {
    TokenMutator tokens = new TokenMutator(choice);
    TreeMutator trees = new TreeMutator(choice);
    Specimen parent = seed;
    for (int i = 0; i < GENERATIONS && !parent.text().isBlank(); i++) {
      Specimen child =
          parent.with(
              switch (choice.below(6)) {
                case 0 -> tokens.slip(parent.text()).text();
                case 1 -> tokens.swap(parent.text());
                default -> trees.mutate(parent);
              });
      if (submit(child) instanceof Accepted) {
        parent = child;
      }
    }
  }

  /** Drops the lines of a composed specimen that have errors, until the rest compiles. */
  void sift(Specimen composed) {
    Specimen rest = composed;
    for (int i = 0; i < GENERATIONS && submit(rest) instanceof Refused refused; i++) {
      rest = Composer.prune(rest, refused.errors());
    }
  }

  private Verdict submit(Specimen specimen) {
    Verdict verdict = judge.judge(specimen);
    tried++;
    accepted += verdict instanceof Accepted ? 1 : 0;
    if (verdict instanceof Fault fault && kinds.add(fault.kind())) {
      String text = Shrinker.shrink(specimen.text(), less -> shows(specimen.with(less), fault));
      findings.accept(String.join("\n", fault.kind(), specimen.name(), text, fault.details()));
    }
    return verdict;
  }

  private boolean shows(Specimen specimen, Fault fault) {
    return judge.judge(specimen) instanceof Fault other && other.kind().equals(fault.kind());
  }

  boolean foundFaults() {
    return !kinds.isEmpty();
  }

  int verified() {
    return judge.verified();
  }

  @Override
  public String toString() {
    return "%d specimens, %d valid, %d assemblies verified, %d kinds of fault"
        .formatted(tried, accepted, verified(), kinds.size());
  }
}
