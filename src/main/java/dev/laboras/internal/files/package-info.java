/** Naming, finding and replacing files and wording their failures, for the API and the CLI. */
@NullMarked
package dev.laboras.internal.files;

import org.jspecify.annotations.NullMarked;
