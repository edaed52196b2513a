/** File names, whole-or-nothing output and the search path, for the API and the command line. */
@NullMarked
package dev.laboras.internal.files;

import org.jspecify.annotations.NullMarked;
