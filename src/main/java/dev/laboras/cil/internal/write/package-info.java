/** Turns the object model into tables, heaps and method bodies. */
@NullMarked
package dev.laboras.cil.internal.write;

import org.jspecify.annotations.NullMarked;
