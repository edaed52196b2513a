/**
 * The type system over {@code cil}: which assemblies, types and members exist, and what converts to
 * what. Everything is loaded on first use, and may be used from many threads.
 */
@NullMarked
package dev.laboras.internal.types;

import org.jspecify.annotations.NullMarked;
