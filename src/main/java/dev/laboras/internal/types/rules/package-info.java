/** What converts to what, and which overload a call means. */
@NullMarked
package dev.laboras.internal.types.rules;

import org.jspecify.annotations.NullMarked;
