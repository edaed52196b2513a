/** Regular languages over tokens: patterns, their automata, and matching against many at once. */
@NullMarked
package dev.laboras.macro.internal.automata;

import org.jspecify.annotations.NullMarked;
