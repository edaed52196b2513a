package dev.laboras.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A few seconds of what {@link Fuzzer} does for minutes, and the same on every run. */
final class FuzzTest {
  @TempDir private Path folder;

  private final Choice choice = new Choice(1);
  private final List<String> findings = new ArrayList<>();

  @Test
  void mutantsAreRefusedOrVerify() throws IOException {
    Campaign campaign = new Campaign(choice, folder, findings::add);
    List<Specimen> seeds = Corpus.published(folder);
    for (int i = 0; i < 10; i++) {
      campaign.breed(choice.among(seeds));
    }
    assertSound(campaign);
  }

  @Test
  void composedFunctionsAreRefusedOrVerify() throws IOException {
    Campaign campaign = new Campaign(choice, folder, findings::add);
    Composer composer = new Composer(choice);
    for (int i = 0; i < 15; i++) {
      campaign.sift(composer.compose());
    }
    assertSound(campaign);
  }

  private void assertSound(Campaign campaign) {
    assertEquals("", String.join("\n\n", findings));
    assertTrue(campaign.verified() > 0, campaign::toString);
  }
}
