/** What is made from a grammar or a tree besides a parser: rule tables, outlines, Java source. */
@NullMarked
package dev.laboras.grammar.internal.tools;

import org.jspecify.annotations.NullMarked;
