package dev.laboras.cil;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The children of a definition. Each knows its owner, and is in one list at a time. */
final class OwnedList<T extends Definition> extends AbstractList<T> implements RandomAccess {
  private final Definition owner;
  private final List<T> children;

  /** Takes over a list of children that already know their owner. */
  OwnedList(Definition owner, List<T> children) {
    this.owner = owner;
    this.children = children;
  }

  @Override
  public T get(int index) {
    return children.get(index);
  }

  @Override
  public int size() {
    return children.size();
  }

  @Override
  public void add(int index, T child) {
    Objects.checkIndex(index, size() + 1);
    adopt(child);
    children.add(index, child);
    modCount++;
  }

  @Override
  public T set(int index, T child) {
    T old = children.get(index);
    if (old != child) {
      adopt(child);
      children.set(index, child);
      old.setOwner(null);
    }
    return old;
  }

  @Override
  public T remove(int index) {
    T old = children.remove(index);
    old.setOwner(null);
    modCount++;
    return old;
  }

  @Override
  public void sort(@Nullable Comparator<? super T> order) {
    children.sort(order);
    modCount++;
  }

  private void adopt(T child) {
    Definition current = child.owner();
    if (current != null) {
      throw new IllegalArgumentException(child.name() + " already belongs to " + current.name());
    }
    for (Definition outer = owner; outer != null; outer = outer.owner()) {
      if (outer == child) {
        throw new IllegalArgumentException(child.name() + " cannot be nested in itself");
      }
    }
    child.setOwner(owner);
  }
}
