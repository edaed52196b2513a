package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Opens rules of a {@link Syntax} class to the {@link Expander} of a parse. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Expandable {
  /** The rules where the expander is asked first, and where a {@link Token.Node} may stand. */
  String[] rules();

  /** The rules whose start and end the expander is told of. */
  String[] scopes() default {};
}
