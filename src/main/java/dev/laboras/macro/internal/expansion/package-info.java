/** Applies macros while the host parses, and keeps a record of what they did. */
@NullMarked
package dev.laboras.macro.internal.expansion;

import org.jspecify.annotations.NullMarked;
