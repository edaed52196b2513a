/** JMH benchmarks of the compiler's phases, and the programs that they work on. */
@NullMarked
package dev.laboras.benchmark;

import org.jspecify.annotations.NullMarked;
