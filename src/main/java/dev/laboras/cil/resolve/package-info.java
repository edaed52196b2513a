/** Finds the definitions that references stand for, across assemblies. */
@NullMarked
package dev.laboras.cil.resolve;

import org.jspecify.annotations.NullMarked;
