package dev.laboras.cil.attribute;

import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.TypeSignature;

/**
 * A custom attribute on something that a module refers to and does not define.
 *
 * @param target a {@link TypeSignature}, {@link Method}, {@link Field}, {@link MethodSignature},
 *     {@link AssemblyReference}, {@link ModuleReference} or {@link FileReference}
 */
public record ReferenceAttribute(Object target, CustomAttribute attribute) {}
