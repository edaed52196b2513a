package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a production that builds nothing, but hands on the value of its one element that has
 * one: {@code @Forward("Operand: Literal | '(' Value ')'")}.
 *
 * <p>It needs no method. Write it on the class, or above or below a method's {@link Rule} to give
 * it that place in the grammar's order.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Forward.All.class)
public @interface Forward {
  /** The rule's name, a colon and the production, as in a {@link Rule}. */
  String value();

  /** What messages call the rule; by default they list its tokens. */
  String label() default "";

  /** A remark for the exported rule table. */
  String note() default "";

  /** Holds several of these; the compiler writes it. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface All {
    /** The productions. */
    Forward[] value();
  }
}
