package dev.laboras.internal.lang.laboras.bind.scope;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.Library;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.UnusableType;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import dev.laboras.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reports names that were not found, with the best guess at what was meant. */
public final class Unresolved {
  /** Words that other languages have, and what to write here. */
  private static final Map<String, String> HABITS =
      Map.ofEntries(
          Map.entry("var", "write 'auto' to take the type from the initializer"),
          Map.entry("let", "write 'auto' to take the type from the initializer"),
          Map.entry("byte", "the type is called 'uint8'"),
          Map.entry("sbyte", "the type is called 'int8'"),
          Map.entry("short", "the type is called 'int16'"),
          Map.entry("ushort", "the type is called 'uint16'"),
          Map.entry("boolean", "the type is called 'bool'"),
          Map.entry("decimal", "the type is called 'System.Decimal'"),
          Map.entry("new", "an object is created without 'new': StringBuilder()"),
          Map.entry("using", "a namespace is imported with 'use'"),
          Map.entry("foreach", "write 'for (auto item in items)'"),
          Map.entry("typeof", "call .GetType() on a value, or Type.GetType with a name"),
          Map.entry("print", "write System.Console.WriteLine"));

  private static final int MAX_SUPPLIERS = 3;

  private final FileScope file;
  private final Library library;

  public Unresolved(FileScope file) {
    this.file = file;
    this.library = file.program().types().library();
  }

  /** A bare name where a type must stand. */
  public void type(Expression.Name node, int arity) {
    if (TypeBinder.isAuto(node)) {
      file.report(BindMessage.MISPLACED_AUTO.at(node.span()));
    } else if (file.globals().containsKey(node.name())) {
      file.report(BindMessage.NOT_A_TYPE.at(node.span(), node.name(), "variable"));
    } else {
      bareName(BindMessage.TYPE_NOT_FOUND, node, arity, Set.of());
    }
  }

  /** A bare name in an expression. */
  public void value(Expression.Name node, int arity, Set<String> locals) {
    bareName(BindMessage.NAME_NOT_FOUND, node, arity, locals);
  }

  private void bareName(BindMessage message, Expression.Name node, int arity, Set<String> locals) {
    String name = node.name();
    if (file.mayHaveLost(name)
        || (Character.isUpperCase(name.codePointAt(0))
            && file.imports().mayHaveLost(library.locateType(TypeBinder.mangle(name, arity))))) {
      return;
    }
    List<String> namespaces = file.imports().visibleNamespaces();
    if (namespaces.stream().anyMatch(namespace -> library.hasHiddenType(namespace, name))) {
      file.report(BindMessage.HIDDEN_TYPE.at(node.span(), name));
      return;
    }
    if (reportsArity(namespaces, name, arity, node.span())) {
      return;
    }
    List<String> inScope = List.copyOf(locals);
    boolean isValue = message == BindMessage.NAME_NOT_FOUND;
    file.report(message.at(node.span(), name), () -> helpFor(name, arity, isValue, inScope));
  }

  private List<String> helpFor(String name, int arity, boolean isValue, List<String> locals) {
    List<String> help =
        HABITS.containsKey(name) ? List.of(HABITS.get(name)) : suppliers(name, arity, isValue);
    if (!help.isEmpty()) {
      return help;
    }
    Set<String> variables = new TreeSet<>(locals);
    variables.addAll(isValue ? file.globals().keySet() : Set.of());
    Set<String> candidates = new LinkedHashSet<>(variables);
    candidates.addAll(file.program().types().keywords());
    for (String namespace : file.imports().visibleNamespaces()) {
      candidates.addAll(file.program().namesIn(namespace));
    }
    return Suggestions.didYouMean(name, candidates);
  }

  /** The ways to bring a type, or another file's global, of this name into reach. */
  private List<String> suppliers(String name, int arity, boolean isValue) {
    List<String> help = new ArrayList<>();
    for (FileScope other : file.program().files()) {
      if (other.unit().name().equals(name)) {
        help.add("add 'use " + other.unit().namespace() + ";'");
      } else if (isValue && other != file && other.globals().containsKey(name)) {
        help.add("another file declares it; write " + other.unit() + "." + name);
      }
    }
    for (Library.Location place : library.locateType(TypeBinder.mangle(name, arity))) {
      boolean imported = file.imports().visibleNamespaces().contains(place.namespace());
      String use = imported ? "" : "add 'use " + place.namespace() + ";'";
      String reference = place.isReferenced() ? "" : "compile with /ref:" + place.fileName();
      if (!use.isEmpty() || !reference.isEmpty()) {
        help.add(use + (use.isEmpty() || reference.isEmpty() ? "" : " and ") + reference);
      }
    }
    return help.stream().distinct().limit(MAX_SUPPLIERS).toList();
  }

  /** Reports a type that exists, but with another number of type parameters. */
  private boolean reportsArity(List<String> namespaces, String name, int written, Span span) {
    for (int arity = 0; arity <= Math.max(written, 2) + 2; arity++) {
      if (arity != written
          && file.program()
                  .find(namespaces, TypeBinder.mangle(name, arity), Library.Effort.THOROUGH)
              instanceof Entity.TypeName) {
        file.report(
            arity == 0
                ? BindMessage.NOT_GENERIC.at(span, name)
                : BindMessage.TYPE_ARGUMENT_COUNT.at(
                    span, name, BindMessage.count(arity, "type argument")));
        return true;
      }
    }
    return false;
  }

  /** The namespace of a {@code use}. The imports learn what they lack, to spare later errors. */
  public void namespace(Span span, String name) {
    Diagnostic missing = BindMessage.NAMESPACE_NOT_FOUND.at(span, name);
    for (String imported : file.imports().visibleNamespaces()) {
      if (file.program().hasNamespace(ProgramScope.join(imported, name), Library.Effort.THOROUGH)) {
        file.report(
            missing.withHelp("'use' takes the full name: " + ProgramScope.join(imported, name)));
        file.imports().use(ProgramScope.join(imported, name));
        return;
      }
    }
    String parent = ProgramScope.parent(name);
    String last = name.substring(ProgramScope.join(parent, "").length());
    List<Library.Location> places = library.locateNamespace(name);
    if (places.isEmpty()) {
      file.imports().markIncomplete();
    } else {
      file.imports().markUnreferenced(name);
    }
    List<String> help =
        file.program().find(List.of(parent), last, Library.Effort.THOROUGH) != null
            ? List.of("'" + name + "' is a type or a file; 'use' takes only a namespace")
            : references(places);
    file.report(
        missing,
        () -> help.isEmpty() ? Suggestions.didYouMean(last, file.program().namesIn(parent)) : help);
  }

  /** A name after a namespace, a type or a file. */
  public void typeIn(Entity owner, Expression.Member node, int arity) {
    if (owner instanceof Entity.TypeName name) {
      if (name.type() instanceof NamedType type && !type.members(node.name()).isEmpty()) {
        file.report(
            BindMessage.NOT_A_TYPE.at(node.span(), BindMessage.quote(node.span()), "member"));
      } else if (!name.type().isError()) {
        member(name.type(), node);
      }
    } else if (owner instanceof Entity.Namespace namespace) {
      inNamespace(namespace, node, arity);
    } else {
      file.report(BindMessage.TYPE_EXPECTED.at(node.span()));
    }
  }

  private void inNamespace(Entity.Namespace owner, Expression.Member node, int arity) {
    if (file.hasEnoughErrors()
        || reportsArity(owner.names(), node.name(), arity, node.nameSpan())) {
      return;
    }
    String namespace = owner.names().get(0);
    if (library.hasHiddenType(namespace, node.name())) {
      file.report(
          BindMessage.HIDDEN_TYPE.at(node.nameSpan(), ProgramScope.join(namespace, node.name())));
      return;
    }
    List<Library.Location> places =
        new ArrayList<>(library.locateType(TypeBinder.mangle(node.name(), arity)));
    places.removeIf(place -> !owner.names().contains(place.namespace()));
    places.addAll(library.locateNamespace(ProgramScope.join(namespace, node.name())));
    List<String> help = references(places);
    file.report(
        BindMessage.NOT_IN_NAMESPACE.at(node.nameSpan(), namespace, node.name()),
        () ->
            help.isEmpty()
                ? Suggestions.didYouMean(node.name(), file.program().namesIn(namespace))
                : help);
  }

  public void globalIn(FileScope owner, Expression.Member node) {
    if (!owner.hasSyntaxErrors()) {
      file.report(
          BindMessage.NOT_IN_FILE.at(node.nameSpan(), owner.unit(), node.name()),
          () -> Suggestions.didYouMean(node.name(), new TreeSet<>(owner.globals().keySet())));
    }
  }

  public void member(Type type, Expression.Member node) {
    List<Library.Location> extensions =
        file.hasEnoughErrors() || !type.isReference()
            ? List.of()
            : library.locateExtension(node.name());
    if (file.hasEnoughErrors()
        || (!extensions.isEmpty() && file.imports().mayHaveLost(extensions))) {
      return;
    }
    NamedType owner = file.program().types().classOf(type);
    if (owner.missingAncestor() != null) {
      file.report(
          unusable(
              node.nameSpan(), type + "." + node.name(), requireNonNull(owner.missingAncestor())));
      return;
    }
    file.report(
        BindMessage.NO_SUCH_MEMBER.at(node.nameSpan(), type, node.name()),
        () -> helpForMember(owner, node.name(), extensions));
  }

  private List<String> helpForMember(
      NamedType owner, String name, List<Library.Location> extensions) {
    List<String> help =
        new ArrayList<>(
            owner.isVoid() ? List.of() : Suggestions.didYouMean(name, owner.memberNames()));
    for (Library.Location place : extensions) {
      if (!place.isReferenced()
          || !file.imports().visibleNamespaces().contains(place.namespace())) {
        help.add(
            "for the extension method, add 'use "
                + place.namespace()
                + ";'"
                + (place.isReferenced() ? "" : " and compile with /ref:" + place.fileName()));
      }
    }
    return help;
  }

  public static Diagnostic clash(Span span, Entity.Clash clash) {
    Diagnostic diagnostic = BindMessage.AMBIGUOUS_TYPE.at(span, BindMessage.quote(span));
    for (Entity candidate : clash.candidates()) {
      String origin =
          candidate instanceof Entity.TypeName name && name.type() instanceof NamedType type
              ? " of " + type.home().name()
              : "";
      diagnostic = diagnostic.withNote(null, "it could be '" + candidate + "'" + origin);
    }
    return diagnostic.withHelp("write the full name");
  }

  public static Diagnostic unusable(Span span, String name, UnusableType obstacle) {
    String assembly = obstacle.missingAssembly();
    return assembly == null
        ? (name.equals(obstacle.name()) ? BindMessage.UNSAFE_TYPE : BindMessage.UNSAFE)
            .at(span, name, obstacle.quoted())
        : BindMessage.MISSING_ASSEMBLY
            .at(span, name, obstacle, assembly)
            .withHelp("compile with /ref:" + assembly + ".dll");
  }

  private static List<String> references(List<Library.Location> places) {
    return places.stream()
        .filter(place -> !place.isReferenced())
        .sorted(Comparator.comparing(place -> !place.fileName().equals(place.namespace() + ".dll")))
        .map(place -> "compile with /ref:" + place.fileName())
        .limit(1)
        .toList();
  }
}
