/** Binds the statements and expressions of function bodies and initializers. */
@NullMarked
package dev.laboras.internal.lang.laboras.bind.code;

import org.jspecify.annotations.NullMarked;
