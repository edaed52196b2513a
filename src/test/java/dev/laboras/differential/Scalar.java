package dev.laboras.differential;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The types of generated values, with the rules on which LaborasLang and C# agree. */
enum Scalar {
  INT8("sbyte", 8, true),
  UINT8("byte", 8, false),
  INT16("short", 16, true),
  UINT16("ushort", 16, false),
  CHAR("char", 16, false),
  INT("int", 32, true),
  UINT("uint", 32, false),
  LONG("long", 64, true),
  ULONG("ulong", 64, false),
  FLOAT("float", 32, true),
  DOUBLE("double", 64, true),
  BOOL("bool", 0, false),
  STRING("string", 0, false);

  static final List<Scalar> ALL = List.of(values());
  static final List<Scalar> PRIMITIVES = ALL.stream().filter(type -> type != STRING).toList();
  static final List<Scalar> NUMBERS = ALL.stream().filter(Scalar::isNumber).toList();
  static final List<Scalar> INTEGERS = ALL.stream().filter(Scalar::isInteger).toList();
  static final List<Scalar> ARITHMETIC = List.of(INT, UINT, LONG, ULONG, FLOAT, DOUBLE);

  final int bits;
  private final String csharp;
  private final boolean signed;

  Scalar(String csharp, int bits, boolean signed) {
    this.csharp = csharp;
    this.bits = bits;
    this.signed = signed;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Twin keyword() {
    return new Twin(word(), csharp);
  }

  boolean isNumber() {
    return bits > 0;
  }

  boolean isReal() {
    return this == FLOAT || this == DOUBLE;
  }

  boolean isInteger() {
    return isNumber() && !isReal();
  }

  BigInteger min() {
    return signed ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
  }

  BigInteger max() {
    return min().add(BigInteger.ONE.shiftLeft(bits)).subtract(BigInteger.ONE);
  }

  boolean holds(BigInteger value) {
    return isInteger() && min().compareTo(value) <= 0 && value.compareTo(max()) <= 0;
  }

  /** Only LaborasLang converts to char by itself, and only C# from 64 bits to float. */
  boolean convertsTo(Scalar target) {
    if (this == target || !isNumber() || !target.isNumber()) {
      return this == target;
    }
    return target.isReal()
        ? bits <= target.bits
        : isInteger() && target != CHAR && target.holds(min()) && target.holds(max());
  }

  /** Returns the type in which both languages combine two numbers, if they have the same one. */
  Optional<Scalar> meet(Scalar other) {
    Scalar real = this == DOUBLE || other == DOUBLE ? DOUBLE : FLOAT;
    List<Scalar> candidates = isReal() || other.isReal() ? List.of(real) : ARITHMETIC.subList(0, 4);
    return candidates.stream().filter(t -> convertsTo(t) && other.convertsTo(t)).findFirst();
  }

  Scalar promoted() {
    return meet(this).orElseThrow();
  }
}
