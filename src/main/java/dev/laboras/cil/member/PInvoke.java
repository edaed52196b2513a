package dev.laboras.cil.member;

import dev.laboras.cil.flags.PInvokeFlags;
import dev.laboras.cil.signature.ModuleReference;

/**
 * Where the native code of a method lies.
 *
 * @param flags a combination of {@link PInvokeFlags}
 */
public record PInvoke(ModuleReference library, String entryPoint, int flags) {}
