/** The Portable Executable container (II.25): headers, sections and native resources. */
@NullMarked
package dev.laboras.cil.internal.pe;

import org.jspecify.annotations.NullMarked;
