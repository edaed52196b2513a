/**
 * Token macros, with which a program extends its own grammar.
 *
 * <p>The engine knows no language. To attach it to one that is built with {@link
 * dev.laboras.grammar}, open some rules with {@link dev.laboras.grammar.Expandable}, describe them
 * in a {@link dev.laboras.macro.MacroHost}, and parse with a new {@link dev.laboras.macro.Macros}.
 */
@NullMarked
package dev.laboras.macro;

import org.jspecify.annotations.NullMarked;
