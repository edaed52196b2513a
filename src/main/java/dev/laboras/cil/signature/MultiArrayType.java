package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A general array, with the sizes and lower bounds of as many leading dimensions as have them. */
public record MultiArrayType(
    TypeSignature element, int rank, List<Integer> sizes, List<Integer> lowerBounds)
    implements TypeSignature {
  /** Copies the lists. */
  public MultiArrayType {
    sizes = List.copyOf(sizes);
    lowerBounds = List.copyOf(lowerBounds);
  }

  /** Makes the type that C# spells {@code T[,]}: no sizes, and every dimension starts at zero. */
  public MultiArrayType(TypeSignature element, int rank) {
    this(element, rank, List.of(), Collections.nCopies(rank, 0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiArrayType that
        && element.equals(that.element)
        && rank == that.rank
        && sizes.equals(that.sizes)
        && lowerBounds.equals(that.lowerBounds);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + rank;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
