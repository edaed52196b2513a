package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class whose methods are the rules of a grammar. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Syntax {
  /** The enum of token kinds, each constant with one {@link Lex} annotation. */
  Class<? extends Enum<?>> tokens();

  /** The rule that a whole text must match. */
  String start();

  /** What starts a comment that ends with its line; empty for none. */
  String lineComment() default "";

  /** What opens and what closes a block comment; empty for none. */
  String[] blockComment() default {};
}
