package dev.laboras.cil.internal.model;

import dev.laboras.cil.signature.TypeSignature;
import java.util.List;

/** The types of a method's locals, as the operand of a token. */
public record Locals(List<TypeSignature> types) {}
