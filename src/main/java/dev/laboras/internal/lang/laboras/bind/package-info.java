/**
 * From LaborasLang's syntax tree to the bound tree: resolves names, checks types, and reports every
 * independent error. {@link dev.laboras.internal.lang.laboras.bind.Binder} lists the passes.
 */
@NullMarked
package dev.laboras.internal.lang.laboras.bind;

import org.jspecify.annotations.NullMarked;
