package dev.laboras.cil.manifest;

import dev.laboras.cil.Blob;
import org.jspecify.annotations.Nullable;

/** A native resource, such as an icon, an application manifest or version information. */
public record Win32Resource(Id type, Id name, int language, int codePage, Blob data) {
  /** A resource's type or name: a text or, where that is null, a number. */
  public record Id(@Nullable String text, int number) {
    /** Returns a numeric id. */
    public static Id of(int number) {
      return new Id(null, number);
    }

    /** Returns a named id. */
    public static Id of(String text) {
      return new Id(text, 0);
    }

    @Override
    public String toString() {
      return text != null ? text : "#" + number;
    }
  }
}
