package dev.plumbline.crosscheck;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.plumbline.crosscheck.lang.Language;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The directions between packages. A name that ends in ".." includes the packages below it. */
class ArchitectureTest {
  private static final String ROOT = Fuzz.class.getPackageName();

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** Every package, and what it may use besides itself and {@code model}. */
  private static final List<Direction> DIRECTIONS =
      List.of(
          new Direction("model", ""),
          new Direction("report", ""),
          new Direction("io.text", ""),
          new Direction("io.reader", "io.text"),
          new Direction("io.contest", "io.text io.reader"),
          new Direction("io.geojson", "io.text io.reader"),
          new Direction("io.mesh", "io.text io.reader"),
          new Direction("io.wkt", "io.text io.reader"),
          new Direction("io.label", "io.text io.reader"),
          new Direction("io.shapefile", "io.text io.reader"),
          new Direction("io.list", "io.text io.reader io.geojson io.wkt"),
          new Direction("io.csv", "io.text io.reader io.wkt"),
          new Direction("io", "io.."),
          new Direction("generate.limits", ""),
          new Direction("generate.lattice", "generate.limits"),
          new Direction("generate.recipe", "generate.limits generate.lattice"),
          new Direction("generate.mutation", "generate.limits generate.lattice generate.recipe"),
          new Direction("generate", "generate.."),
          new Direction("solver", "io.. solver.layout"),
          new Direction("solver.layout", "io.."),
          new Direction("solver.command", "io.. solver solver.layout"),
          new Direction("solver.jts", "solver lang lang.jvm"),
          new Direction("shadow.wire", ""),
          new Direction("shadow", "solver solver.command shadow.wire"),
          new Direction("lang", "solver solver.layout solver.command shadow"),
          new Direction("lang.c", "solver solver.command shadow.. lang"),
          new Direction("lang.jvm.runtime", "shadow.wire"),
          new Direction("lang.jvm", "solver solver.command shadow.. lang lang.jvm.runtime"),
          new Direction("verdict..", "solver.."),
          new Direction("shrink..", "solver.. verdict.."),
          new Direction("fuzz.store", "report io.text verdict"),
          new Direction("fuzz.search", "solver verdict"),
          new Direction(
              "fuzz", "io.reader generate generate.limits solver.. verdict.. shrink.. fuzz.search"),
          new Direction("fuzz.self..", "io generate.. fuzz"),
          new Direction(
              "explain..",
              "report io.. generate generate.limits solver.. shadow.. lang verdict.. shrink.. fuzz.store"),
          new Direction("pack.problem", "io.reader generate.limits verdict.."),
          new Direction("pack.judge", "pack.problem"),
          new Direction(
              "pack.store",
              "report io.. generate.limits solver.. verdict.. fuzz.store pack.problem"),
          new Direction("pack", "generate generate.limits solver.. verdict.. shrink.. fuzz pack.."),
          new Direction(
              "cli.option",
              "report io.. generate generate.limits solver.. lang.. verdict.. pack.problem"),
          new Direction(
              "cli.run", "report solver.. verdict.. fuzz fuzz.search fuzz.store cli.option"),
          new Direction("cli.solve", "report io.. fuzz.store explain.page cli.option cli.run"),
          new Direction(
              "cli.fuzz",
              "report generate generate.limits solver.. lang verdict.. fuzz.. explain.. cli.option cli.run"),
          new Direction(
              "cli.pack",
              "report generate generate.limits solver.. verdict.. fuzz fuzz.store pack.. cli.option cli.run"),
          new Direction(
              "cli",
              "report io.. generate generate.limits solver.. verdict.. shrink.. fuzz fuzz.store explain.. cli.."),
          new Direction(
              "", "report generate generate.limits solver.. verdict.. shrink.. fuzz fuzz.store"));

  private record Direction(String from, String mayUse) {
    String[] allowed() {
      return Stream.concat(Stream.of(from), Stream.of(("model " + mayUse).split(" ")))
          .map(ArchitectureTest::qualified)
          .toArray(String[]::new);
    }
  }

  private static String qualified(String name) {
    return name.isEmpty() ? ROOT : ROOT + "." + name;
  }

  @ParameterizedTest
  @FieldSource("DIRECTIONS")
  void aPackageUsesOnlyWhatItMay(Direction direction) {
    DescribedPredicate<JavaClass> forbidden =
        resideInAPackage(ROOT + "..")
            .and(DescribedPredicate.not(resideInAnyPackage(direction.allowed())));
    noClasses()
        .that()
        .resideInAPackage(qualified(direction.from()))
        .should()
        .dependOnClassesThat(forbidden)
        .check(MAIN);
  }

  @Test
  void everyPackageHasItsDirections() {
    String[] listed = DIRECTIONS.stream().map(row -> qualified(row.from())).toArray(String[]::new);
    classes().should().resideInAnyPackage(listed).check(MAIN);
  }

  /**
   * The command line lists the languages, and JTS is a program for the JVM. No other code names
   * one.
   */
  @Test
  void onlyLangKnowsALanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".lang.c", ROOT + ".lang.jvm..", ROOT + ".solver.jts")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(ROOT + ".lang.c", ROOT + ".lang.jvm..")
                .and(DescribedPredicate.not(JavaClass.Predicates.implement(Language.class))))
        .check(MAIN);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(MAIN.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }
}
