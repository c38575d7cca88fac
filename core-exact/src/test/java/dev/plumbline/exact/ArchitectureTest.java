package dev.plumbline.exact;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions between packages, and what keeps the plain methods worth believing. */
class ArchitectureTest {
  private static final String API = "dev.plumbline.exact";
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);

  /** For each package, the others that it may use. None may use the API. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("plain", ""),
          Map.entry("internal", ""),
          Map.entry("number", ""),
          Map.entry("parallel", "internal"),
          Map.entry("geometry", "internal parallel number"),
          Map.entry("convex", "number geometry"),
          Map.entry("index", "internal parallel geometry"),
          Map.entry("merge", "internal parallel geometry index"),
          Map.entry("trace", "internal parallel geometry index"),
          Map.entry("prepare", "internal parallel number geometry index merge trace"),
          Map.entry("outline", "internal parallel number geometry index merge trace"),
          Map.entry("clip", "internal parallel number geometry index merge trace prepare"));

  @Test
  void packagesDependOneWay() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(CORE);
    assertThat(CORE.getPackage(API).getSubpackagesInTree())
        .filteredOn(found -> !found.getName().equals(API + ".jts"))
        .allMatch(found -> MAY_USE.containsKey(found.getName().substring(API.length() + 1)));
    MAY_USE.forEach(
        (name, others) -> {
          List<String> allowed = new ArrayList<>(List.of("java..", "org..", "ch.obermuhlner.."));
          for (String other : (name + " " + others).split(" ")) {
            allowed.add(API + "." + other);
          }
          classes()
              .that()
              .resideInAPackage(API + "." + name)
              .should()
              .onlyDependOnClassesThat()
              .resideInAnyPackage(allowed.toArray(new String[0]))
              .check(CORE);
        });
  }

  @Test
  void onlyItsOwnPackageKnowsJtsAndThatUsesOnlyTheApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(API + ".jts")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.locationtech..", API + ".jts")
        .check(CORE);
    classes()
        .that()
        .resideInAPackage(API + ".jts")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, API + ".jts", "java..", "org..")
        .check(CORE);
  }

  @Test
  void theCoreDoesNoInputOrOutput() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
        .check(CORE);
  }

  @Test
  void thePlainMethodsUseOnlyTheJdkAndCommonsNumbers() {
    classes()
        .that()
        .resideInAPackage(API + ".plain")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            API + ".plain",
            "java.lang",
            "java.math",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "org.apache.commons.numbers.fraction")
        .check(CORE);
  }

  /** Locals and casts leave no trace in a class's dependencies, so the sources are read. */
  @Test
  void thePlainMethodsAreShortAndHaveNoDoubleOrThread() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/plumbline/exact/plain"))) {
      for (Path file : files.toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    assertThat(lines).hasSizeBetween(1, 1199);
    Pattern banned =
        Pattern.compile("(?i)double|float|thread|parallel|\\d\\.\\d|Math\\.(sqrt|pow)");
    assertThat(lines)
        .filteredOn(line -> !line.matches("\\s*(/\\*|\\*|//).*"))
        .noneMatch(line -> banned.matcher(line).find());
  }
}
