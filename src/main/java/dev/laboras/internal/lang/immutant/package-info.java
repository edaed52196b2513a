/** Immutant, a dynamically typed language with immutable variables and checked purity. */
@NullMarked
package dev.laboras.internal.lang.immutant;

import org.jspecify.annotations.NullMarked;
