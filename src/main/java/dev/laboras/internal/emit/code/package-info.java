/** Turns the bound tree of one function into instructions, in the shapes that C# compilers emit. */
@NullMarked
package dev.laboras.internal.emit.code;

import org.jspecify.annotations.NullMarked;
