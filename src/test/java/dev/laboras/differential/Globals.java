package dev.laboras.differential;

import java.util.stream.Stream;

/**
 * The storage that every generated function shares: five kinds of place for each primitive. The C#
 * has an array for each list, since mcs may evaluate what is assigned to an indexer before the
 * index.
 */
final class Globals {
  private static final Twin DECLARATIONS =
      new Twin(
          """
          %1$s %2$sGlobal; %1$s[] %2$sArray; %1$s[,] %2$sMatrix;
          List<%1$s> %2$sList; ValueTuple<uint8, %1$s>[] %2$sPairs;\
          """,
          """
          static %1$s %2$sGlobal; static %1$s[] %2$sArray; static %1$s[,] %2$sMatrix;
          static %1$s[] %2$sList; static ValueTuple<byte, %1$s>[] %2$sPairs;\
          """);

  private static final Twin ASSIGNMENTS =
      new Twin(
          """
          %2$sGlobal = %3$s; %2$sArray = {%4$s, %5$s}; %2$sMatrix = {{%6$s, %7$s}, {%8$s, %9$s}};
          %2$sList = List<%1$s>(%1$s[] {%10$s, %11$s});
          %2$sPairs = ValueTuple<uint8, %1$s>[2]; %2$sPairs[1].Item2 = %12$s;\
          """,
          """
          %2$sGlobal = %3$s; %2$sArray = new[] {%4$s, %5$s};
          %2$sMatrix = new[,] {{%6$s, %7$s}, {%8$s, %9$s}}; %2$sList = new[] {%10$s, %11$s};
          %2$sPairs = new ValueTuple<byte, %1$s>[2]; %2$sPairs[1].Item2 = %12$s;\
          """);

  private static final String CONTENTS =
      """
      Mix(%1$sGlobal); MixAll(%1$sArray); MixAll(%1$sMatrix); MixAll(%1$sList);
      Mix(%1$sPairs[0].Item2); Mix(%1$sPairs[1].Item2);\
      """;

  private Globals() {}

  static Twin declarations() {
    return lines(Scalar.PRIMITIVES.stream().map(t -> DECLARATIONS.fill(t.keyword(), t.word())));
  }

  /** Returns statements that give every place a value. */
  static Twin assignments(Literals literals) {
    return lines(Scalar.PRIMITIVES.stream().map(type -> assignments(type, literals)));
  }

  private static Twin assignments(Scalar type, Literals literals) {
    Stream<Object> names = Stream.of(type.keyword(), type.word());
    Stream<Twin> values = Stream.generate(() -> literals.of(type).code()).limit(10);
    return ASSIGNMENTS.fill(Stream.concat(names, values).toArray());
  }

  /** Returns statements that mix the value of every place into the checksum. */
  static Twin checksum() {
    return lines(Scalar.PRIMITIVES.stream().map(type -> Twin.of(CONTENTS, type.word())));
  }

  private static Twin lines(Stream<Twin> lines) {
    return Twin.join("\n", lines.toList());
  }
}
