/** Turns text into tokens by a table, and pairs their brackets. */
@NullMarked
package dev.laboras.grammar.internal.lexer;

import org.jspecify.annotations.NullMarked;
