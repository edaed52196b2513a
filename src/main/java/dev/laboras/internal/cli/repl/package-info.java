/** The read-eval-print loop of Immutant, on a terminal or on a pipe. */
@NullMarked
package dev.laboras.internal.cli.repl;

import org.jspecify.annotations.NullMarked;
