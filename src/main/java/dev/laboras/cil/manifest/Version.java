package dev.laboras.cil.manifest;

import org.jspecify.annotations.Nullable;

/** An assembly's version: four numbers from 0 to 65,535. */
public record Version(int major, int minor, int build, int revision) {
  /** Version 0.0.0.0. */
  public static final Version ZERO = new Version(0, 0, 0, 0);

  /** Checks the range of each number. */
  public Version {
    if ((major | minor | build | revision) >>> 16 != 0) {
      throw new IllegalArgumentException("each part of a version lies between 0 and 65535");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version that
        && major == that.major
        && minor == that.minor
        && build == that.build
        && revision == that.revision;
  }

  @Override
  public int hashCode() {
    return ((major * 31 + minor) * 31 + build) * 31 + revision;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + build + "." + revision;
  }
}
