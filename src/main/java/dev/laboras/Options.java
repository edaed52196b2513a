package dev.laboras;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of a compilation. Immutable. */
public final class Options {
  private final OutputKind kind;
  private final @Nullable String assemblyName;
  private final @Nullable Path framework;
  private final List<Path> references;
  private final List<Path> roots;
  private final boolean debug;

  private Options(Builder builder) {
    kind = builder.kind;
    assemblyName = builder.assemblyName;
    framework = builder.framework;
    references = List.copyOf(builder.references);
    roots = List.copyOf(builder.roots);
    debug = builder.debug;
  }

  /** Returns the settings for a console program on the framework that is installed. */
  public static Options defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the {@linkplain #defaults() defaults}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the kind of assembly to make. */
  public OutputKind kind() {
    return kind;
  }

  /** Returns the assembly's name, if one was set. */
  public Optional<String> assemblyName() {
    return Optional.ofNullable(assemblyName);
  }

  /** Returns the folder of framework assemblies, if one was set. */
  public Optional<Path> framework() {
    return Optional.ofNullable(framework);
  }

  /** Returns the libraries to reference, as they were given. */
  public List<Path> references() {
    return references;
  }

  /** Returns the folders where namespaces start. */
  public List<Path> roots() {
    return roots;
  }

  /** Returns whether to make a portable PDB. */
  public boolean debug() {
    return debug;
  }

  /** Gathers settings. */
  public static final class Builder {
    private OutputKind kind = OutputKind.CONSOLE;
    private @Nullable String assemblyName;
    private @Nullable Path framework;
    private final List<Path> references = new ArrayList<>();
    private final List<Path> roots = new ArrayList<>();
    private boolean debug;

    private Builder() {}

    /** Sets the kind of assembly; by default {@link OutputKind#CONSOLE}. */
    public Builder kind(OutputKind kind) {
      this.kind = requireNonNull(kind);
      return this;
    }

    /**
     * Sets the assembly's name, which has no extension; by default the first source's. Runtimes
     * look for a library in a file of this name.
     *
     * @throws IllegalArgumentException if the name is empty
     */
    public Builder assemblyName(String name) {
      if (name.isEmpty()) {
        throw new IllegalArgumentException("an assembly's name cannot be empty");
      }
      assemblyName = name;
      return this;
    }

    /** Sets the folder of framework assemblies; by default that of {@link Framework#find()}. */
    public Builder framework(Path folder) {
      framework = requireNonNull(folder);
      return this;
    }

    /** Adds a library: a path, or the name of a file in the framework's folder. */
    public Builder reference(Path assembly) {
      references.add(requireNonNull(assembly));
      return this;
    }

    /**
     * Adds a folder where namespaces start: {@code ROOT/A/B/c.ll} becomes the class {@code A.B.c}.
     * With no root, the folders of a relative name are its namespace, and an absolute one has none.
     */
    public Builder root(Path folder) {
      roots.add(requireNonNull(folder));
      return this;
    }

    /** Sets whether to make a portable PDB; by default not. */
    public Builder debug(boolean debug) {
      this.debug = debug;
      return this;
    }

    /** Returns the settings so far. */
    public Options build() {
      return new Options(this);
    }
  }
}
