package dev.laboras.cil.member;

/**
 * The layout that a type asks for.
 *
 * @param packing the alignment of its fields, or 0 for the platform's
 * @param size its size in bytes, or 0 for that of its fields
 */
public record TypeLayout(int packing, int size) {}
