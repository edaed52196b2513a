package dev.laboras.macro.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Nfa;
import dev.laboras.macro.internal.automata.RuleAutomaton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class LimitTest {
  @Test
  void theManualStatesEveryLimit() throws IOException {
    List<Integer> stated =
        Pattern.compile("\\| ([\\d,]+) \\| LL020")
            .matcher(Files.readString(Path.of("docs/macros.md")))
            .results()
            .map(row -> Integer.valueOf(row.group(1).replace(",", "")))
            .toList();
    assertEquals(
        Stream.concat(
                Stream.of(Nfa.MAX_LEAVES, Language.MAX_STATES, RuleAutomaton.MAX_NEW_STATES),
                Arrays.stream(Limit.values()).map(Limit::most))
            .toList(),
        stated);
  }
}
