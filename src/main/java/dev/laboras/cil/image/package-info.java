/** The PE file around the metadata: its headers, and how it is written. */
@NullMarked
package dev.laboras.cil.image;

import org.jspecify.annotations.NullMarked;
