package dev.laboras;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("$$Precompiled"))
          .importUrl(Laboras.class.getProtectionDomain().getCodeSource().getLocation());

  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("api", "dev.laboras"),
          Map.entry("source", "dev.laboras.source.."),
          Map.entry("grammar", "dev.laboras.grammar.."),
          Map.entry("macro", "dev.laboras.macro.."),
          Map.entry("cil", "dev.laboras.cil.."),
          Map.entry("work", "dev.laboras.internal.work.."),
          Map.entry("files", "dev.laboras.internal.files.."),
          Map.entry("types", "dev.laboras.internal.types.."),
          Map.entry("bound", "dev.laboras.internal.bound.."),
          Map.entry("emit", "dev.laboras.internal.emit.."),
          Map.entry("laboras", "dev.laboras.internal.lang.laboras.."),
          Map.entry("ani", "dev.laboras.internal.lang.ani.."),
          Map.entry("immutant", "dev.laboras.internal.lang.immutant.."),
          Map.entry("cli", "dev.laboras.internal.cli.."));

  @ParameterizedTest
  @CsvSource({
    "source,   ''",
    "cil,      ''",
    "work,     ''",
    "files,    source cil",
    "grammar,  work source",
    "macro,    work source grammar",
    "types,    work source cil",
    "bound,    work source cil types",
    "emit,     work source cil types bound",
    "laboras,  work source cil types bound grammar macro",
    "ani,      work source cil types bound grammar",
    "immutant, work source grammar",
    "api,      work files source cil types bound grammar emit laboras ani immutant",
    "cli,      work files source cil grammar api",
  })
  void partUsesOnlyWhatItMay(String part, String allowed) {
    List<String> permitted = List.of((part + " " + allowed).split(" "));
    String[] forbidden =
        PARTS.keySet().stream()
            .filter(other -> !permitted.contains(other))
            .map(PARTS::get)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(PARTS.get(part))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(PRODUCT);
  }

  @Test
  void everyClassBelongsToAPart() {
    classes().should().resideInAnyPackage(PARTS.values().toArray(String[]::new)).check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "dev.laboras.cil..internal.., dev.laboras.cil..",
    "dev.laboras.grammar..internal.., dev.laboras.grammar..",
    "dev.laboras.macro..internal.., dev.laboras.macro..",
    "org.jparsec.., dev.laboras.grammar..",
    "picocli.., dev.laboras.internal.cli",
    "org.jline.., dev.laboras.internal.cli.repl",
  })
  void isUsedOnlyBy(String used, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldIsAssignedTwice() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PARTS.get("cli"))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat(DescribedPredicate.describe("start processes", this::startsProcesses))
        .check(PRODUCT);
  }

  private boolean startsProcesses(JavaClass type) {
    return type.isEquivalentTo(ProcessBuilder.class) || type.isEquivalentTo(Process.class);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertEquals(
        List.of(),
        PRODUCT.stream()
            .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
            .map(JavaClass::getPackageName)
            .distinct()
            .toList());
  }

  @Test
  void publicSignaturesNameNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (isPublished(type)) {
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(member -> typesIn(member).anyMatch(ArchitectureTest::isInternal))
            .forEach(member -> leaks.add(member.getFullName()));
      }
    }
    assertEquals(List.of(), leaks);
  }

  private static Stream<JavaClass> typesIn(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream();
  }

  private static boolean isPublished(JavaClass type) {
    return !isInternal(type)
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().startsWith("dev.laboras.") && type.getName().contains(".internal.");
  }
}
