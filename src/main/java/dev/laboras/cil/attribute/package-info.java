/** Custom attributes, declarative security and marshalling: blobs that are decoded on demand. */
@NullMarked
package dev.laboras.cil.attribute;

import org.jspecify.annotations.NullMarked;
