package dev.laboras.internal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole program that is free of errors.
 *
 * @param entryPoint where an executable starts, or null in a library that has no entry
 */
public record BoundProgram(List<Unit> units, @Nullable Function entryPoint) {}
