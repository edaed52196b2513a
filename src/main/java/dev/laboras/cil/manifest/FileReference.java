package dev.laboras.cil.manifest;

import dev.laboras.cil.Blob;

/**
 * Another file of the assembly.
 *
 * @param hasMetadata whether it is a module, and not a plain resource
 */
public record FileReference(String name, boolean hasMetadata, Blob hash)
    implements Implementation {}
