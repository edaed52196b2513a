/** The metadata that stands for a program's types and members, and for those that it uses. */
@NullMarked
package dev.laboras.internal.emit.symbols;

import org.jspecify.annotations.NullMarked;
