/** A checked grammar as plain data: what the annotations say, and what follows from it. */
@NullMarked
package dev.laboras.grammar.internal.model;

import org.jspecify.annotations.NullMarked;
