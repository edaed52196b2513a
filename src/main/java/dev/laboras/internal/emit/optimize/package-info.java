/**
 * Passes that improve the code of one method. Each takes time linear in the code, and relies on
 * what the generator guarantees: no {@code switch}, and an empty stack between statements.
 */
@NullMarked
package dev.laboras.internal.emit.optimize;

import org.jspecify.annotations.NullMarked;
