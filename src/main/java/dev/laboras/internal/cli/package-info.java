/** The {@code laboras} command: arguments, printing and exit statuses around the library API. */
@NullMarked
package dev.laboras.internal.cli;

import org.jspecify.annotations.NullMarked;
