/** What names mean at file level: namespaces, imports, types and globals. */
@NullMarked
package dev.laboras.internal.lang.laboras.bind.scope;

import org.jspecify.annotations.NullMarked;
