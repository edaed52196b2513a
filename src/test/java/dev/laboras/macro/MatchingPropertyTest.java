package dev.laboras.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Compares the engine with a naive matcher, which tries each rule in force in turn and backtracks
 * through every reading of the text. In it a token is one character, and S is a sum.
 */
final class MatchingPropertyTest {
  private static final String TOKENS = "aabbc1122++,";

  private static final List<Map.Entry<String, String>> LEAVES =
      List.of(
          Map.entry("{word:a}", "a"),
          Map.entry("{word:b}", "b"),
          Map.entry("{word}", "[abc]"),
          Map.entry("{int:1}", "1"),
          Map.entry("{int}", "[12]"),
          Map.entry("{+}", "[+]"),
          Map.entry("{,}", ","),
          Map.entry("{sum}", "S"));

  /** A pattern as a macro writes it, and as Java does. */
  private record Written(String macro, String java) {}

  private record NaiveRule(int number, int depth, Pattern pattern) {
    /** Returns the furthest end of a match that goes on from {@code read} at {@code at}, or -1. */
    int longest(String read, String text, int at) {
      if (!canStartWith(read)) {
        return -1;
      }
      int end = pattern.matcher(read).matches() ? at : -1;
      if (at < text.length()) {
        end = Math.max(end, longest(read + text.charAt(at), text, at + 1));
      }
      if (isNumber(text, at)) {
        int afterSum = at + 1;
        while (!canStartWith(read + "S+")
            && text.startsWith("+", afterSum)
            && isNumber(text, afterSum + 1)) {
          afterSum += 2;
        }
        end = Math.max(end, longest(read + "S", text, afterSum));
      }
      return end;
    }

    private boolean canStartWith(String read) {
      Matcher matcher = pattern.matcher(read);
      return matcher.matches() || matcher.hitEnd();
    }

    private static boolean isNumber(String text, int at) {
      return at < text.length() && Character.isDigit(text.charAt(at));
    }
  }

  /** Writes a random chant, and what it must say. */
  private static final class Composer {
    private final Random random;
    private final StringBuilder source = new StringBuilder();
    private final StringJoiner expected = new StringJoiner(" ");
    private int ruleCount;

    Composer(long seed) {
      random = new Random(seed);
    }

    void verse(List<NaiveRule> inherited, int depth) {
      List<NaiveRule> rules = new ArrayList<>(inherited);
      for (int steps = 2 + random.nextInt(5); steps > 0; steps--) {
        if (depth < 3 && random.nextInt(4) == 0) {
          source.append("[\n");
          verse(rules, depth + 1);
          source.append("]\n");
        } else {
          rules.add(rule(depth));
        }
        line(rules);
      }
    }

    private NaiveRule rule(int depth) {
      Written written = pattern(3);
      Pattern pattern = Pattern.compile(written.java);
      if (pattern.matcher("").matches()) {
        return rule(depth);
      }
      source.append(
          "match [{item}] v = %s -> [{item}] {=} {int:%d};\n".formatted(written.macro, ruleCount));
      return new NaiveRule(ruleCount++, depth, pattern);
    }

    private Written pattern(int height) {
      int form = height == 0 ? 0 : random.nextInt(6);
      if (form == 0) {
        Map.Entry<String, String> leaf = LEAVES.get(random.nextInt(LEAVES.size()));
        return new Written(leaf.getKey(), leaf.getValue());
      }
      Written a = pattern(height - 1);
      if (form == 1) {
        char mark = "*+?".charAt(random.nextInt(3));
        return new Written("(" + a.macro + ")" + mark, "(?:" + a.java + ")" + mark);
      }
      Written b = pattern(random.nextInt(height));
      String bar = form == 2 ? "|" : "";
      return new Written("(" + a.macro + bar + b.macro + ")", "(?:" + a.java + bar + b.java + ")");
    }

    private void line(List<NaiveRule> rules) {
      StringBuilder tokens = new StringBuilder();
      for (int count = random.nextInt(12); count > 0; count--) {
        char token = TOKENS.charAt(random.nextInt(TOKENS.length()));
        tokens.append(token);
        source.append(token).append(' ');
      }
      source.append('\n');
      for (int at = 0; at < tokens.length(); ) {
        at = say(rules, tokens.toString(), at);
      }
    }

    private int say(List<NaiveRule> rules, String text, int at) {
      NaiveRule best = null;
      int bestEnd = at;
      for (NaiveRule rule : rules) {
        int end = rule.longest("", text, at);
        if (end > bestEnd || (end == bestEnd && best != null && rule.depth > best.depth)) {
          best = rule;
          bestEnd = end;
        }
      }
      expected.add(best == null ? text.substring(at, at + 1) : "=" + best.number);
      return Math.max(bestEnd, at + 1);
    }
  }

  @Property(tries = 400, seed = "7", shrinking = ShrinkingMode.OFF)
  void agreesWithANaiveMatcher(@ForAll long seed) {
    Composer composer = new Composer(seed);
    composer.verse(List.of(), 0);
    String source = composer.source.toString();
    assertEquals(composer.expected.toString(), Chant.sing(source).outcome(), source);
  }
}
