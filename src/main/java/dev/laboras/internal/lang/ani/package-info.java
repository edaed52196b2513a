/** AniLang, a small statically typed language that compiles through the shared bound tree. */
@NullMarked
package dev.laboras.internal.lang.ani;

import org.jspecify.annotations.NullMarked;
