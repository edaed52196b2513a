/** Help with the wording of diagnostics, for all languages. */
@NullMarked
package dev.laboras.source.internal;

import org.jspecify.annotations.NullMarked;
