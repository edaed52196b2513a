/** Reads the annotations of a grammar into its model, and refuses a grammar that is wrong. */
@NullMarked
package dev.laboras.grammar.internal.reader;

import org.jspecify.annotations.NullMarked;
