/** Which assembly files a compilation has, and when each is opened. */
@NullMarked
package dev.laboras.internal.types.assemblies;

import org.jspecify.annotations.NullMarked;
