package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a rule by an operator table, on the method that builds one operation.
 *
 * <pre>{@code
 * @Operators(rule = "Sum", operand = "Atom", levels = {"left '+' '-'", "prefix '-'", "right '^'"})
 * Node operation(Span span, @Nullable Node left, Token operator, Node right) { ... }
 * }</pre>
 *
 * <p>{@code left} is null for a prefix operator. The span and a {@link Reporter} are optional, as
 * in a {@link Rule}. The chain is read flat and then folded, so the number of levels costs nothing.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Operators {
  /** The name of the rule. */
  String rule();

  /** The rule that matches one operand. */
  String operand();

  /**
   * The levels, loosest first. Each is {@code left}, {@code right}, {@code none} or {@code prefix},
   * and then its tokens. Two operators of a {@code none} level in a row are a syntax error.
   */
  String[] levels();

  /** What messages call the rule, and a missing operand. */
  String label() default "an expression";
}
