/**
 * Runs Immutant: resolves names to slots, translates the syntax tree to executable nodes, and
 * evaluates them.
 */
@NullMarked
package dev.laboras.internal.lang.immutant.runtime;

import org.jspecify.annotations.NullMarked;
