package dev.laboras.grammar;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sourceforge.plantuml.FileFormat;
import net.sourceforge.plantuml.FileFormatOption;
import net.sourceforge.plantuml.SourceStringReader;

/** A page with a railroad diagram for each rule of a grammar, drawn by PlantUML from its EBNF. */
final class RailroadPage {
  private static final Pattern RULE =
      Pattern.compile("(?s)(?:\\(\\* (.*?) \\*\\)\n)?((\\w+) = .*)");
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s: grammar</title>
      <style>
      body { font: 16px/1.5 sans-serif; margin: 2em; color: #181818; background: #fff }
      nav { max-width: 70em }
      section { border-top: 1px solid #ddd; margin-top: 1em; padding-top: .5em; overflow-x: auto }
      section p { margin: 0 10px; color: #555 }
      svg a text { fill: #0645ad }
      </style>
      <h1>%1$s: grammar</h1>
      <nav>%2$s</nav>
      %3$s<details><summary>EBNF</summary>%4$s</details>
      </html>
      """;

  private RailroadPage() {}

  /** Fonts make a drawing differ between machines, so a page is judged by the EBNF it came from. */
  static boolean shows(String page, String ebnf) {
    return page.contains(listing(ebnf));
  }

  static String draw(String language, String ebnf) throws IOException {
    List<Matcher> rules =
        Arrays.stream(ebnf.split("\n\n")).map(RULE::matcher).filter(Matcher::matches).toList();
    List<String> names = rules.stream().map(rule -> rule.group(3)).toList();
    StringBuilder sections = new StringBuilder();
    for (Matcher rule : rules) {
      String note = rule.group(1) == null ? "" : "<p>" + escape(rule.group(1)) + "</p>";
      String diagram = linked(svg(rule.group(2)), names);
      sections.append(
          "<section id=\"%s\">%s%s</section>\n".formatted(rule.group(3), diagram, note));
    }
    List<String> links = names.stream().map(name -> link(name, name)).toList();
    return PAGE.formatted(language, String.join(" · ", links), sections, listing(ebnf));
  }

  private static String svg(String rule) throws IOException {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    new SourceStringReader("@startebnf\n" + rule + "\n@endebnf\n")
        .outputImage(svg, new FileFormatOption(FileFormat.SVG, false));
    return svg.toString(StandardCharsets.UTF_8).replaceAll("<\\?.*?\\?>", "");
  }

  private static String linked(String svg, List<String> rules) {
    return Pattern.compile("<text (?![^>]*font-weight)[^>]*>(\\w+)</text>")
        .matcher(svg)
        .replaceAll(text -> rules.contains(text.group(1)) ? link(text.group(1), "$0") : "$0");
  }

  private static String link(String rule, String content) {
    return "<a href=\"#" + rule + "\">" + content + "</a>";
  }

  private static String listing(String ebnf) {
    return "<pre>" + escape(ebnf) + "</pre>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
