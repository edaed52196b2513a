/**
 * Spells out checked constructs in the bound tree's few nodes: conversions, function adapters,
 * enumeration and the order of initializers. Nothing here knows any syntax or reports any error.
 */
@NullMarked
package dev.laboras.internal.bound.lower;

import org.jspecify.annotations.NullMarked;
