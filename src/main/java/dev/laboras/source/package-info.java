/** Source text, places in it, and the diagnostics that point at them. */
@NullMarked
package dev.laboras.source;

import org.jspecify.annotations.NullMarked;
