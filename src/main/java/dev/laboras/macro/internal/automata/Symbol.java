package dev.laboras.macro.internal.automata;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A letter of the automata. Letters nest: {@code {id:foo}} lies in {@code {id}}, which lies in
 * {@link #ANY}. An automaton follows the edge of the narrowest letter that it has.
 */
public final class Symbol {
  /** Any token or pseudo-token. */
  public static final Symbol ANY = new Symbol(Form.SPECIAL, "any token", null, Set.of(), null);

  /** Among a pseudo-token's followers, says that the pattern may end there. */
  static final Symbol END = new Symbol(Form.SPECIAL, "the end", null, Set.of(), null);

  private enum Form {
    SPECIAL,
    FIXED,
    CLASS,
    PRODUCTION
  }

  private final Form form;
  private final String name;
  private final @Nullable String value;
  private final Set<Symbol> followers;
  private final @Nullable Symbol wider;
  private final int hash;

  private Symbol(
      Form form,
      String name,
      @Nullable String value,
      Set<Symbol> followers,
      @Nullable Symbol wider) {
    this.form = form;
    this.name = name;
    this.value = value;
    this.followers = followers;
    this.wider = wider;
    hash = (name.hashCode() * 31 + Objects.hashCode(value)) * 31 + followers.hashCode();
  }

  /** Returns the symbol of a token that is known by its spelling alone, such as {@code {+}}. */
  public static Symbol fixed(String spelling) {
    return new Symbol(Form.FIXED, spelling, null, Set.of(), ANY);
  }

  /** Returns the symbol of every token of a class, such as {@code {id}}. */
  public static Symbol tokenClass(String name) {
    return new Symbol(Form.CLASS, name, null, Set.of(), ANY);
  }

  /** Returns the symbol of a pseudo-token, such as {@code {expr}}. */
  public static Symbol production(String name) {
    return new Symbol(Form.PRODUCTION, name, null, Set.of(), ANY);
  }

  /** Returns the symbol of the one token of this class that has {@code value}. */
  public Symbol withValue(String value) {
    return new Symbol(form, name, value, Set.of(), this);
  }

  /** Returns this pseudo-token where {@code followers} come next, which decides where it ends. */
  Symbol before(Set<Symbol> followers) {
    return new Symbol(form, name, null, followers, ANY);
  }

  /** Returns the spelling of a fixed token, or the name of the class or production. */
  public String name() {
    return name;
  }

  public @Nullable String value() {
    return value;
  }

  public boolean isProduction() {
    return form == Form.PRODUCTION;
  }

  /** Returns whether this is one particular token, and not a kind of them. */
  public boolean isExact() {
    return form == Form.FIXED || value != null;
  }

  /** Returns whether this symbol is {@code other}, or lies in it. */
  public boolean liesIn(Symbol other) {
    return equals(other) || (wider != null && wider.liesIn(other));
  }

  Set<Symbol> followers() {
    return followers;
  }

  @Nullable Symbol wider() {
    return wider;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that
        && form == that.form
        && name.equals(that.name)
        && Objects.equals(value, that.value)
        && followers.equals(that.followers);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the symbol as a rule writes it. */
  @Override
  public String toString() {
    if (form == Form.SPECIAL) {
      return name;
    }
    return value == null ? "{" + name + "}" : "{" + name + ":" + value + "}";
  }
}
