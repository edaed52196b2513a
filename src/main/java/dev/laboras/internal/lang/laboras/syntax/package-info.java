/** LaborasLang from text to syntax tree: its tokens, its grammar and the tree itself. */
@NullMarked
package dev.laboras.internal.lang.laboras.syntax;

import org.jspecify.annotations.NullMarked;
