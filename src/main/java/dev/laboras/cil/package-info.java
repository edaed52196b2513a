/**
 * Reads, edits, builds and writes .NET assemblies, as ECMA-335 partition II defines them.
 *
 * <p>Start at {@link dev.laboras.cil.ModuleDefinition}. <em>Definitions</em> are mutable, have
 * identity and load from their file on demand. <em>References</em> and <em>signatures</em> are
 * immutable values that belong to no module. Nothing needs importing: use a reference, or another
 * module's definition, wherever a type or member is wanted, and the writer adds the rows.
 *
 * <p>Any number of threads may read a module, and may edit different definitions in it.
 */
@NullMarked
package dev.laboras.cil;

import org.jspecify.annotations.NullMarked;
