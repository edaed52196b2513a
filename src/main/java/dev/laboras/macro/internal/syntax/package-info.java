/** The syntax of rules and of the language T, declared with the grammar toolkit. */
@NullMarked
package dev.laboras.macro.internal.syntax;

import org.jspecify.annotations.NullMarked;
