/** Keeps the promise that a call in tail position which may recurse uses no stack. */
@NullMarked
package dev.laboras.internal.emit.tail;

import org.jspecify.annotations.NullMarked;
