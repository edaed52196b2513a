package dev.laboras.differential;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One piece of code in both languages. */
record Twin(String laboras, String csharp) {
  /** Returns code that is spelled alike in both, but for its parts. */
  static Twin of(String template, Object... parts) {
    return new Twin(template, template).fill(parts);
  }

  static Twin join(String separator, List<Twin> parts) {
    return new Twin(
        parts.stream().map(Twin::laboras).collect(joining(separator)),
        parts.stream().map(Twin::csharp).collect(joining(separator)));
  }

  /** Uses both texts as format strings. A part that is a twin gives each its own side. */
  Twin fill(Object... parts) {
    return new Twin(
        laboras.formatted(side(parts, Twin::laboras)), csharp.formatted(side(parts, Twin::csharp)));
  }

  private static Object[] side(Object[] parts, Function<Twin, String> side) {
    return Arrays.stream(parts).map(p -> p instanceof Twin twin ? side.apply(twin) : p).toArray();
  }
}
