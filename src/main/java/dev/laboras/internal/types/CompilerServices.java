package dev.laboras.internal.types;

/** Where compilers keep the attributes that they mark metadata with. */
final class CompilerServices {
  static final String NAMESPACE = "System.Runtime.CompilerServices";

  private CompilerServices() {}
}
