package dev.laboras.cil.internal.pe;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.manifest.Win32Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays native resources out as the sorted tree that Windows searches. */
final class ResourceTreeWriter {
  private static final int INDIRECT = 0x80000000;
  private static final int LEVELS = 3;

  /** Named entries come first. */
  private static final class Order implements Comparator<Win32Resource.Id> {
    @Override
    public int compare(Win32Resource.Id left, Win32Resource.Id right) {
      String first = left.text();
      String second = right.text();
      if (first != null) {
        return second != null ? first.compareTo(second) : -1;
      }
      return second != null ? 1 : Integer.compare(left.number(), right.number());
    }
  }

  private final ByteSink out = new ByteSink();
  private final int rva;

  private ResourceTreeWriter(int rva) {
    this.rva = rva;
  }

  static ByteSink write(List<Win32Resource> resources, int rva) {
    ResourceTreeWriter writer = new ResourceTreeWriter(rva);
    writer.directory(resources, 0);
    return writer.out;
  }

  private int directory(List<Win32Resource> resources, int level) {
    Map<Win32Resource.Id, List<Win32Resource>> groups = new TreeMap<>(new Order());
    int named = 0;
    for (Win32Resource resource : resources) {
      Win32Resource.Id id =
          List.of(resource.type(), resource.name(), Win32Resource.Id.of(resource.language()))
              .get(level);
      if (groups.putIfAbsent(id, new ArrayList<>()) == null && id.text() != null) {
        named++;
      }
      requireNonNull(groups.get(id)).add(resource);
    }
    int start = out.align(8).size();
    int entry = out.zeros(12).u16(named).u16(groups.size() - named).size();
    out.zeros(groups.size() * 8);
    for (Map.Entry<Win32Resource.Id, List<Win32Resource>> group : groups.entrySet()) {
      String text = group.getKey().text();
      int id = text == null ? group.getKey().number() : INDIRECT | out.align(2).size();
      if (text != null) {
        out.u16(text.length()).utf16(text);
      }
      int target =
          level + 1 < LEVELS
              ? INDIRECT | directory(group.getValue(), level + 1)
              : leaf(group.getValue());
      ByteSink.put32(out.array(), entry, id);
      ByteSink.put32(out.array(), entry + 4, target);
      entry += 8;
    }
    return start;
  }

  private int leaf(List<Win32Resource> resources) {
    Win32Resource resource = resources.get(0);
    if (resources.size() > 1) {
      throw new InvalidModuleException(
          "the Win32 resource " + resource.type() + "/" + resource.name() + " is given twice");
    }
    int start = out.align(8).size();
    out.i32(rva + start + 16).i32(resource.data().length()).i32(resource.codePage()).i32(0);
    out.bytes(resource.data().toArray());
    return start;
  }
}
