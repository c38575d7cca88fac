package dev.plumbline.floating;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which package may use which, and what the top one shows. */
class ArchitectureTest {
  private static final String TOP = "dev.plumbline.floating";

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(TOP);

  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "number", List.of(),
          "geometry", List.of("number"),
          "internal", List.of("geometry"),
          "tolerance", List.of("geometry", "internal"),
          "plain", List.of("geometry", "tolerance"),
          "index", List.of("geometry"),
          "convex", List.of("geometry", "tolerance"),
          "clip", List.of("number", "geometry", "tolerance", "index", "convex"));

  @Test
  void eachPackageUsesOnlyWhatItMay() {
    MAY_USE.forEach(
        (name, others) -> {
          List<String> allowed =
              new ArrayList<>(List.of("java..", "org.jspecify..", TOP + "." + name));
          others.forEach(other -> allowed.add(TOP + "." + other));
          classes()
              .that()
              .resideInAPackage(TOP + "." + name)
              .should()
              .onlyDependOnClassesThat()
              .resideInAnyPackage(allowed.toArray(String[]::new))
              .check(MAIN);
        });
  }

  @Test
  void everyPackageHasItsDirections() {
    assertThat(MAIN.getPackage(TOP).getSubpackagesInTree())
        .allMatch(below -> MAY_USE.containsKey(below.getName().substring(TOP.length() + 1)));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theTopPackageShowsOnlyTheApi() {
    assertThat(MAIN.getPackage(TOP).getClasses())
        .filteredOn(
            type ->
                type.isTopLevelClass()
                    && !type.isArray()
                    && type.getModifiers().contains(JavaModifier.PUBLIC))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder(
            "Overlay", "Shape", "Polygon", "Point", "Method", "Region", "Trapezoid");
  }

  @Test
  void nothingDoesInputOrOutput() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "java.util.logging..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(System.class, Runtime.class, ProcessBuilder.class)
        .check(MAIN);
  }
}
