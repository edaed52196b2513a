package dev.laboras.grammar;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a production on the method that builds its node.
 *
 * <pre>{@code
 * @Rule("WhileLoop: While '(' Value ')' Statement")
 * Statement whileLoop(Span span, Expression condition, Statement body) { ... }
 * }</pre>
 *
 * <p>After the rule's name come tokens and rules, with {@code |}, {@code ?}, {@code *}, {@code +}
 * and parentheses. Several methods may add alternatives to one rule. Alternatives are tried in the
 * order of the source, and the first that matches wins.
 *
 * <p>The method may first take the {@link dev.laboras.source.Span} of the match, then a {@link
 * Reporter}. After those it takes one parameter for each element that has a value:
 *
 * <ul>
 *   <li>A rule gives its node, and a token its {@link Token}. A token of fixed spelling gives
 *       nothing, unless it is written {@code $Name} or is a whole alternative or repetition.
 *   <li>{@code X*} and {@code X+} give a list. {@code X?} gives null when absent.
 *   <li>A group gives its one value; {@code (X (',' X)*)} gives a list of every {@code X}, and with
 *       {@code ?} an empty list when absent.
 * </ul>
 *
 * <p>{@code &name} matches nothing, but only where the method {@code boolean name(Tokens tokens,
 * int at)} agrees. {@code Token!} lets parsing go on when that token is absent: see {@link
 * Recover}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Rule {
  /** The rule's name, a colon and the production. */
  String value();

  /** What messages call the rule, such as "an expression"; by default they list its tokens. */
  String label() default "";

  /** A remark for the exported rule table. */
  String note() default "";
}
