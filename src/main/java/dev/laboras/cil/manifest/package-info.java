/** What an assembly holds besides its own types: forwarders, files and resources. */
@NullMarked
package dev.laboras.cil.manifest;

import org.jspecify.annotations.NullMarked;
