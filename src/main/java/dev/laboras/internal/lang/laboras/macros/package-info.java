/** Attaches the macro engine to LaborasLang. */
@NullMarked
package dev.laboras.internal.lang.laboras.macros;

import org.jspecify.annotations.NullMarked;
