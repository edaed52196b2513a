/** What the parts of the macro engine share: its messages and its limits. */
@NullMarked
package dev.laboras.macro.internal;

import org.jspecify.annotations.NullMarked;
