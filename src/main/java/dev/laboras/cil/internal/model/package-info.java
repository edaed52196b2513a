/** What the object model needs behind its public face: lazy loading, names, values and files. */
@NullMarked
package dev.laboras.cil.internal.model;

import org.jspecify.annotations.NullMarked;
