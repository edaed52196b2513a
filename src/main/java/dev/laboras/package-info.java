/**
 * The compiler as a library: sources and options in, assembly bytes and diagnostics out. Start at
 * {@link dev.laboras.Laboras}. Nothing here prints, exits, or keeps state between compilations.
 */
@NullMarked
package dev.laboras;

import org.jspecify.annotations.NullMarked;
