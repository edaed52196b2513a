package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.t.Item;

/** A token of a use. It keeps its own place wherever the result puts it. */
record MatchedToken(Symbol symbol, Token token) implements Item {}
