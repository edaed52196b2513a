package dev.laboras.robustness;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A long run: {@code Fuzzer mutate|compose|jazzer MINUTES [SEED]}. It works in target/fuzz. */
public final class Fuzzer {
  private Fuzzer() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String method = arguments[0];
    Duration time = Duration.ofMinutes(Long.parseLong(arguments[1]));
    long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : System.currentTimeMillis();
    Path folder = Files.createDirectories(Path.of("target", "fuzz", method).toAbsolutePath());
    System.out.println("seed " + seed);
    Choice choice = new Choice(seed);
    Campaign campaign = new Campaign(choice, folder, found -> System.out.println("\n" + found));
    switch (method) {
      case "mutate" -> {
        List<Specimen> seeds = Corpus.all(folder);
        repeat(time, campaign, () -> campaign.breed(choice.among(seeds)));
      }
      case "compose" -> {
        Composer composer = new Composer(choice);
        repeat(time, campaign, () -> campaign.sift(composer.compose()));
      }
      case "jazzer" -> Jazzer.main(JazzerTarget.prepare(folder, time, seed));
      default -> throw new IllegalArgumentException("no such method: " + method);
    }
  }

  private static void repeat(Duration time, Campaign campaign, Runnable round) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < time.toNanos()) {
      round.run();
    }
    System.out.println(campaign);
    System.exit(campaign.foundFaults() ? 1 : 0);
  }
}
