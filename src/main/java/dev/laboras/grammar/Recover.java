package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes parsing go on after a syntax error in a rule, usually the statement. The marked method
 * takes the {@link dev.laboras.source.Span} of the skipped text and returns a node to stand for it.
 *
 * <p>Parsing resumes after the terminator, before the end of the enclosing block, or at the next
 * line that starts a statement. Blocks in skipped text are still checked, and a block's missing or
 * surplus bracket is placed by indentation.
 *
 * <p>Where a production writes the terminator as {@code Token!}, its absence is reported and the
 * production still matches. With {@code $Token!} the method then gets a token of the kind {@link
 * Token.Special#MISSING}, which spans the text that was skipped, if any.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Recover {
  /** The rule at which parsing resumes. */
  String rule();

  /** The token that ends it. */
  String terminator();

  /** The rule of a bracketed block of them; empty for none. */
  String block() default "";
}
