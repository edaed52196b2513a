package dev.laboras.grammar;

import dev.laboras.grammar.internal.tools.CompanionWriter;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * An optional build step that checks grammars and makes them start quickly. For each {@link Syntax}
 * class it compiles a companion, with the analysed rules and direct calls of their methods, which
 * {@link Grammar#of} then uses in place of reflection. Run it after every compilation.
 */
public final class Precompiler {
  private static final String CLASS = ".class";

  private Precompiler() {}

  /** Precompiles each folder of classes named, with their dependencies on the class path. */
  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      precompile(Path.of(folder));
    }
  }

  /**
   * Adds a companion for each grammar in a folder of compiled classes.
   *
   * @throws GrammarException if a grammar is wrong
   */
  public static void precompile(Path folder) throws IOException {
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Precompiler.class.getClassLoader())) {
      List<Source> sources = new ArrayList<>();
      for (String name : candidates(folder)) {
        Class<?> type = Class.forName(name, false, loader);
        if (type.isAnnotationPresent(Syntax.class)) {
          sources.add(
              new Source(CompanionWriter.simpleNameOf(type), CompanionWriter.sourceOf(type)));
        }
      }
      if (!sources.isEmpty()) {
        compile(sources, folder);
      }
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IOException(folder + " is not the root of a tree of classes", e);
    }
  }

  /** Only classes that mention the annotation are loaded; others may need what is not at hand. */
  private static List<String> candidates(Path folder) throws IOException {
    String mention = Syntax.class.descriptorString();
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(CLASS)).sorted().toList()) {
        if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(mention)) {
          String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
          names.add(name.substring(0, name.length() - CLASS.length()));
        }
      }
    }
    return names;
  }

  private static void compile(List<Source> sources, Path folder) throws URISyntaxException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalStateException("precompiling a grammar needs a JDK, not only a runtime");
    }
    URL toolkit = Precompiler.class.getProtectionDomain().getCodeSource().getLocation();
    String classPath =
        String.join(
            File.pathSeparator,
            folder.toString(),
            Path.of(toolkit.toURI()).toString(),
            System.getProperty("java.class.path"));
    List<String> options =
        List.of(
            "-d", folder.toString(), "-cp", classPath, "--release", "17", "-proc:none", "-nowarn");
    StringWriter log = new StringWriter();
    if (!compiler.getTask(log, null, null, options, null, sources).call()) {
      throw new GrammarException("a grammar uses something that its package cannot reach:\n" + log);
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String code;

    Source(String className, String code) {
      super(URI.create("string:///" + className + Kind.SOURCE.extension), Kind.SOURCE);
      this.code = code;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }
  }
}
