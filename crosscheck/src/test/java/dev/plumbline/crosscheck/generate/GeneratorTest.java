package dev.plumbline.crosscheck.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Generated cases obey their limits, and depend on the seed alone. */
public class GeneratorTest {
  static final Limits CONTEST =
      range("1", "99999").with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES);

  public static Limits range(String low, String high) {
    return Limits.NONE.withRange(new BigDecimal(low), new BigDecimal(high));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyCaseIsLegalAndHasAValue(Kind kind) {
    List<Limits> all =
        List.of(
            Limits.NONE,
            CONTEST,
            Limits.NONE.with(Rule.INTEGER, Rule.NO_HOLES).withShapes(0, 3),
            range("0", "1").with(Rule.INTEGER),
            range("-2.5", "3.5").with(Rule.INTEGER, Rule.NO_SHARED_SIDES),
            range("0.001", "0.00123").with(Rule.NO_FLAT),
            range("-1e18", "1e18").with(Rule.INTEGER, Rule.NO_SHARED_SIDES),
            range("-1e40", "7e39"),
            range("1e25", "10000000000000000000000100"));
    long seed = 0;
    for (Limits some : all) {
      Limits limits = some.withKind(kind);
      for (Operation operation : List.of(Operation.UNION, Operation.IOU)) {
        Generator generator = new Generator(limits, operation);
        for (Family family : generator.families(FamilyChoice.ANY)) {
          Case made = generator.generate(family, seed++);
          assertThat(limits.violation(made)).as("%s %s %s", family, limits, made).isEmpty();
          if (operation == Operation.IOU) {
            assertThat(made.shapes()).anyMatch(Limits::hasArea);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void largeCasesAreFullAndLegal(Kind kind) {
    int count = kind == Kind.RECTANGLE ? 500 : kind == Kind.TRIANGLE ? 100 : 20;
    Limits limits = CONTEST.withKind(kind).withShapes(count, count);
    Generator generator = new Generator(limits.withShapes(1, count), Operation.UNION);
    for (Family family : generator.families(FamilyChoice.ANY)) {
      assertThat(limits.violation(generator.generate(family, count, 1))).as("%s", family).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void intersectionsMostlyHaveArea(Kind kind) {
    // On a small grid, upright rectangles that share no side have too few lines to overlap on.
    Limits limits = kind == Kind.UPRIGHT ? range("1", "99999").with(Rule.INTEGER) : CONTEST;
    Generator generator = new Generator(limits.withKind(kind), Operation.INTERSECTION);
    for (Family family : generator.families(FamilyChoice.ANY)) {
      assertThat(cases(generator, family, 9).filter(c -> c.overlay().intersection().signum() > 0))
          .as("%s", family)
          .hasSizeGreaterThan(4);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DIFFERENCE", "XOR"})
  void subtractionsMostlyTakeAreaAwayAndLeaveSome(Operation operation) {
    Generator generator = new Generator(Limits.NONE, operation);
    List<Case> all =
        generator.families(FamilyChoice.ANY).stream().flatMap(f -> cases(generator, f, 9)).toList();
    assertThat(all).allMatch(c -> c.shapes().size() >= 2);
    assertThat(all)
        .filteredOn(c -> c.overlay().xor().toDouble() < c.overlay().union().toDouble())
        .hasSizeGreaterThan(all.size() / 2);
    assertThat(all)
        .filteredOn(c -> operation.measure(c.overlay()).signum() > 0)
        .hasSizeGreaterThan(all.size() / 2);
  }

  @Test
  void coordinatesAreShortDecimalsOrDoubles() {
    Case sample = CaseReader.parse("2  0.1 0 4 0.3 0 4  1 1 5 1.7 1 5");
    Generator generator =
        new Generator(Limits.NONE.withKind(Kind.POLYGON), Operation.UNION, List.of(sample));
    for (Family family : Stream.of(Family.values()).filter(f -> !f.makesBoxes()).toList()) {
      assertThat(
              cases(generator, family, 15)
                  .flatMap(made -> made.points().stream())
                  .flatMap(point -> Stream.of(point.x(), point.y())))
          .as("%s", family)
          .allMatch(
              x ->
                  Numbers.decimal(x).orElseThrow().stripTrailingZeros().precision() <= 20
                      || BigFraction.from(x.doubleValue()).equals(x));
    }
  }

  /**
   * CI runs this on several JDKs. A change to a family may change the number, and nothing else may.
   */
  @Test
  void aSeedFixesTheCase() {
    StringBuilder placed = new StringBuilder();
    StringBuilder computed = new StringBuilder();
    StringBuilder grown = new StringBuilder();
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.UPRIGHT))) {
      Generator generator = new Generator(Limits.NONE.withKind(kind), Operation.UNION);
      for (Family family : generator.families(FamilyChoice.ANY)) {
        StringBuilder text =
            family.compareTo(Family.TOUCHING) <= 0
                ? placed
                : family.compareTo(Family.FLOAT32) <= 0 ? computed : grown;
        cases(generator, family, 3).map(CaseWriter::wkt).forEach(text::append);
      }
    }
    assertThat(placed.toString().hashCode()).isEqualTo(255_332_053);
    assertThat(computed.toString().hashCode()).isEqualTo(1_999_795_924);
    assertThat(grown.toString().hashCode()).isEqualTo(74_074_505);
  }

  @Test
  void familiesThatTheLimitsForbidAreLeftOutOrRefused() {
    Generator generator = new Generator(CONTEST, Operation.UNION);
    assertThat(EnumSet.complementOf(EnumSet.copyOf(generator.families(FamilyChoice.ANY))))
        .containsExactly(
            Family.NEAR_EPS,
            Family.ULPS,
            Family.ZERO_AREA,
            Family.TINY,
            Family.HAIRLINE_HOLES,
            Family.SPIKES,
            Family.TOUCHING_RINGS,
            Family.FLOAT32,
            Family.ANY_BOXES,
            Family.TWIN_BOXES,
            Family.ABUTTING_BOXES,
            Family.NEEDLE_BOXES);
    assertThatThrownBy(() -> generator.families(FamilyChoice.of(Family.ZERO_AREA)))
        .hasMessageContaining("--no-flat");
  }

  @ParameterizedTest
  @EnumSource(Convention.class)
  void boxesAreLegalAndMostlyOverlap(Convention convention) {
    Limits floats = range("0", "1000").withPrecision(NumberType.FLOAT);
    for (Limits some : List.of(Limits.NONE, floats, CONTEST)) {
      Limits limits = some.withBoxes(convention).withShapes(2, 2);
      Generator generator = new Generator(limits, Operation.IOU);
      assertThat(generator.families(FamilyChoice.ANY)).hasSize(5);
      for (Family family : generator.families(FamilyChoice.ANY)) {
        assertThat(cases(generator, family, 12).toList())
            .as("%s %s", family, limits)
            .allMatch(made -> limits.allows(made) && made.convention().orElseThrow() == convention)
            .filteredOn(made -> made.overlay().intersection().signum() > 0)
            .hasSizeGreaterThan(6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Convention.class)
  void twinsAllButCoincideAndAbuttingBoxesAllButShareALine(Convention convention) {
    Generator generator =
        new Generator(Limits.NONE.withBoxes(convention).withShapes(2, 2), Operation.IOU);
    assertThat(cases(generator, Family.TWIN_BOXES, 30))
        .filteredOn(made -> made.overlay().iou().toDouble() > 0.999)
        .hasSizeGreaterThan(15);
    assertThat(cases(generator, Family.ABUTTING_BOXES, 30))
        .filteredOn(made -> RoundedFamilyTest.hasNearMiss(made, 1e-11))
        .hasSizeGreaterThan(8);
  }

  @Test
  void casesThatAreReadAsFloatsAreLegalAsFloats() {
    Limits limits = Limits.NONE.withKind(Kind.POLYGON).with(Rule.NO_FLAT);
    Generator generator = new Generator(limits.withPrecision(NumberType.FLOAT), Operation.IOU);
    for (Family family : generator.families(FamilyChoice.ANY)) {
      assertThat(cases(generator, family, 6).map(made -> made.roundedTo(NumberType.FLOAT)))
          .as("%s", family)
          .allMatch(limits::allows);
    }
  }

  @Test
  void derivedCasesAreLegalNewAndNearTheirSample() {
    Case sample =
        CaseReader.parse("3  500 500 540 500 500 540  510 510 550 510 510 550  0 0 1 1 2 2");
    Generator generator =
        new Generator(CONTEST.withShapes(2, 40), Operation.DEPTH, List.of(sample));
    assertThat(generator.families(FamilyChoice.ANY)).containsExactly(Family.DERIVED);
    List<Case> made = cases(generator, Family.DERIVED, 30).toList();
    assertThat(made).allMatch(CONTEST.withShapes(2, 40)::allows).doesNotHaveDuplicates();
    assertThat(made.stream().flatMap(each -> each.points().stream()))
        .allMatch(point -> Math.abs(point.doubleX() - 525) < 300);
    assertThat(
            new Generator(CONTEST.withKind(Kind.RECTANGLE), Operation.UNION, List.of(sample))
                .obstacle(Family.DERIVED))
        .contains("no shape given with --from obeys the limits");
  }

  static Stream<Case> cases(Generator generator, Family family, int count) {
    return LongStream.range(0, count).mapToObj(seed -> generator.generate(family, seed));
  }

  @Test
  void limitsThatCannotBeMetAreRefused() {
    assertRefused(range("0.2", "0.8").with(Rule.INTEGER), Operation.UNION, "no integer lies in");
    assertRefused(range("5", "5").with(Rule.NO_FLAT), Operation.UNION, "no room for a legal shape");
    assertRefused(range("5", "5"), Operation.DEPTH, "no room for a legal shape");
    assertRefused(Limits.NONE.withShapes(0, 0), Operation.IOU, "undefined for no shapes");
    assertRefused(Limits.NONE.withShapes(0, 0), Operation.DIFFERENCE, "undefined for no shapes");
    assertRefused(Limits.NONE.withShapes(1, 2_000_000), Operation.UNION, "1000000 at most");
    assertRefused(
        range("0", "2").with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES).withShapes(50, 60),
        Operation.UNION,
        "no room for 50 legal shapes");
  }

  private static void assertRefused(Limits limits, Operation operation, String words) {
    assertThatThrownBy(() -> new Generator(limits, operation).families(FamilyChoice.ANY))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }
}
