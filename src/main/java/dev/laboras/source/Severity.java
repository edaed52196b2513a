package dev.laboras.source;

/** How much a diagnostic matters. */
public enum Severity {
  /** The program is rejected. */
  ERROR,
  /** The program is accepted, but probably not what was meant. */
  WARNING
}
