package dev.plumbline.exact;

import static dev.plumbline.exact.ResultShapeTest.text;
import static dev.plumbline.exact.Samples.box;
import static dev.plumbline.exact.Samples.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.exact.number.Ratio;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Rounded shapes whose right form is known. */
class RoundingTest {
  private static final Shape TENTHS = ring("0 0", "10 0.6", "10 9", "0 9");

  private static Shape ring(String... points) {
    return Shape.of(
        Polygon.of(
            Stream.of(points).map(p -> Point.of(p.split(" ")[0], p.split(" ")[1])).toList()));
  }

  private static Shape less(Shape... shapes) {
    return Overlay.of(shapes).differenceShape();
  }

  @Test
  void takesTheNearestMultipleWhereThatIsValid() {
    RoundedShape rounded = ring("0.5 -0.5", "9/2 1.5", "1/3 3.51").roundTo(BigDecimal.ONE);
    assertThat(text(rounded.shape())).isEqualTo("0 0, 4 2, 0 4");
    assertThat(rounded.lostThinParts()).isFalse();
    assertThat(text(ring("0 0", "1/3 0", "0 2/3").roundTo(new BigDecimal("0.25")).shape()))
        .isEqualTo("0 0, 0.25 0, 0 0.75");
  }

  /** Alone, the hole's corner would go to (7, 0), which is outside the rounded shell. */
  @Test
  void bendsAnEdgeThatAVertexWouldCross() {
    RoundedShape rounded = less(TENTHS, ring("7 0.45", "8 5", "6 5")).roundTo(BigDecimal.ONE);
    assertThat(text(rounded.shape())).isEqualTo("0 0, 7 0, 10 1, 10 9, 0 9 / 6 5, 8 5, 7 0");
    assertThat(rounded.lostThinParts()).isFalse();
  }

  /** The second shell passes through the cell of its hole's corner, and need not bend. */
  @Test
  void leavesEdgesThatMeetNothingStraight() {
    Shape crossing = less(TENTHS, ring("7 0.45", "8 5", "6 5"));
    Shape near = less(ring("20 0", "30 1", "30 9", "20 9"), ring("27 0.9", "28 5", "26 5"));
    assertThat(text(Overlay.of(crossing, near).unionShape().roundTo(BigDecimal.ONE).shape()))
        .contains("0 0, 7 0, 10 1", "20 0, 30 1, 30 9", "27 1");
  }

  @Test
  void saysWhenSomethingThinVanishes() {
    for (Shape thin :
        List.of(ring("2 2", "8 2.1", "8 2.2"), ring("4.1 4.1", "4.2 4.1", "4.1 4.2"))) {
      RoundedShape rounded = less(box(0, 0, 9, 9), thin).roundTo(BigDecimal.ONE);
      assertThat(text(rounded.shape())).isEqualTo("0 0, 9 0, 9 9, 0 9");
      assertThat(rounded.lostThinParts()).isTrue();
      assertThat(thin.roundTo(BigDecimal.ONE).shape().polygons()).isEmpty();
    }
    assertThat(Shape.of().roundToDoubles().lostThinParts()).isFalse();
  }

  /** All slivers fall onto one line, where their edges lie within each other and cancel. */
  @Test
  void manySliversOfAllLengthsCancel() {
    List<Shape> shapes = new ArrayList<>(List.of(box(0, 1, 1, 2)));
    for (int i = 0; i < 300; i++) {
      shapes.add(
          ring("0 " + 2 * i + "e-5", (i + 1) + " " + 2 * i + "e-5", "0 " + (2 * i + 1) + "e-5"));
    }
    assertThat(text(Overlay.of(shapes).unionShape().roundTo(BigDecimal.ONE).shape()))
        .isEqualTo("0 1, 1 1, 1 2, 0 2");
  }

  @Test
  void aCornerThatIsStraightInDoublesIsStillValid() {
    Shape bent = ring("0 0", "1 1.00000000000000000001", "2 2", "2 0");
    RoundedShape rounded = bent.roundTo(new BigDecimal("1e-20"));
    assertThat(rounded.shape().polygons().get(0).rings().get(0)).hasSize(4);
    assertThat(rounded.isValidAsDoubles()).isTrue();
  }

  @Test
  void keepsATouchingVertexOnlyWhereDoublesNeedIt() {
    BigDecimal tenth = new BigDecimal("0.1");
    assertThat(
            text(
                less(polygon(0, 0, 9, 3, 0, 9), ring("0.3 0.1", "2 3", "1 3"))
                    .roundTo(tenth)
                    .shape()))
        .isEqualTo("0 0, 0.3 0.1, 9 3, 0 9 / 0.3 0.1, 1 3, 2 3");
    assertThat(
            text(less(polygon(0, 0, 9, 3, 0, 9), polygon(3, 1, 2, 3, 1, 3)).roundTo(tenth).shape()))
        .isEqualTo("0 0, 9 3, 0 9 / 1 3, 2 3, 3 1");
  }

  /** In doubles, the hole's corner falls below the shell's side, and that side must bend. */
  @Test
  void snappingToDoublesLeavesFarVerticesNearest() {
    Shape holed =
        less(ring("0 0", "9 3", "0.1 900"), ring("1 0.33333333333333333334", "2 3", "1 3"));
    List<Point> shell = holed.roundToDoubles().shape().polygons().get(0).rings().get(0);
    assertThat(shell)
        .containsExactly(Point.of(0, 0), Point.of(1, 1.0 / 3), Point.of(9, 3), Point.of(0.1, 900));
  }

  @Test
  void saysWhenAStepIsTooFineForDoubles() {
    Shape speck = ring("1 1", "1.00000000000000000001 1", "1 1.00000000000000000001");
    RoundedShape rounded = speck.roundTo(new BigDecimal("1e-20"));
    assertThat(rounded.shape()).isEqualTo(speck);
    assertThat(rounded.isValidAsDoubles()).isFalse();
    assertThat(TENTHS.roundTo(new BigDecimal("1e-20")).isValidAsDoubles()).isTrue();
  }

  @Test
  void addsDigitsUntilNothingIsLost() {
    assertThat(text(ring("0 0", "1/3 0", "0 0.123456").withFiniteDecimals(3)))
        .isEqualTo("0 0, 0.333 0, 0 0.123456");
    assertThat(text(ring("1/3 0", "100001/300000 0", "1/3 1").withFiniteDecimals(3)))
        .isEqualTo("0.333333 0, 0.333337 0, 0.333333 1");
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatIllegalArgumentException().isThrownBy(() -> TENTHS.roundTo(BigDecimal.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TENTHS.roundTo(new BigDecimal("1e-999999999")));
    assertThatIllegalArgumentException().isThrownBy(() -> TENTHS.withFiniteDecimals(0));
    assertThatThrownBy(ring("0 0", "1e400 0", "0 1")::roundToDoubles)
        .hasMessageContaining("too large for a double");
  }

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** Many triangles on a grid so coarse that nearly every edge is snapped, often at a tie. */
  @Property(tries = 300, seed = "1")
  void aCrowdedShapeComesOutValidAndStays(@ForAll("randoms") Random random) {
    List<Shape> triangles = new ArrayList<>();
    for (int i = 2 + random.nextInt(8); i > 0; i--) {
      triangles.add(polygon(random.longs(6, -12, 13).toArray()));
    }
    BigDecimal step = BigDecimal.valueOf(1 + random.nextInt(4));
    Shape rounded = Overlay.of(triangles).xorShape().roundTo(step).shape();
    List<Shape> checked = Samples.map(List.of(rounded), point -> point);
    assertThat(Overlay.of(checked).unionShape()).isEqualTo(rounded);
    assertThat(checked.get(0).roundTo(step).shape()).isEqualTo(rounded);
  }

  @Property(tries = 20_000, seed = "2")
  void aQuotientOfLongsIsCorrectlyRounded(@ForAll("randoms") Random random) {
    long d = 1 + (random.nextLong() >>> (2 + random.nextInt(62)));
    long n = random.nextLong() >> (1 + random.nextInt(20));
    if (random.nextBoolean()) { // On a tie or a power of two, or next to it.
      long odd = 1 + 2 * random.nextInt(100);
      d = odd << random.nextInt(54);
      n =
          odd * ((1L << 53) + random.nextLong(1L << (1 + random.nextInt(53))) - 2)
              + random.nextInt(3)
              - 1;
    }
    assertThat(Ratio.toDouble(n, d)).isEqualTo(Ratio.of(n, d).toDouble());
  }

  @Property(tries = 5000, seed = "3")
  void aPairOfDoublesIsKeptExactly(@ForAll("randoms") Random random) {
    double x =
        Math.scalb((double) (random.nextLong() >> random.nextInt(64)), random.nextInt(140) - 130);
    double y = Math.scalb((double) (random.nextLong() >> random.nextInt(64)), -random.nextInt(70));
    assertThat(Point.of(x, y)).isEqualTo(Point.of(new BigDecimal(x), new BigDecimal(y)));
  }

  /** The tip is on a tie. Its cell is the one above, and its nearest double the one below. */
  @Test
  void aTieDoesNotDragAnEdgeBeyondOneStep() {
    BigDecimal origin = BigDecimal.valueOf(1L << 52);
    Function<String, List<Point>> ring =
        text ->
            Stream.of(text.split(", "))
                .map(point -> point.split(" "))
                .map(
                    xy ->
                        Point.of(
                            origin.add(new BigDecimal(xy[0])), origin.add(new BigDecimal(xy[1]))))
                .toList();
    Polygon wall = Polygon.of(ring.apply("101.4 100, 300 200, 101.4 300"));
    Polygon tip = Polygon.of(ring.apply("50 200, 100.5 200, 50 203"));
    Polygon snapped =
        Polygon.of(ring.apply("0 0, 6 0.6, 6 5, 0 5"), List.of(ring.apply("4 0.48, 3 3, 5 3")));
    List<Polygon> rounded = Shape.of(wall, tip, snapped).roundToDoubles().shape().polygons();
    assertThat(rounded.get(2).rings()).containsExactly(ring.apply("101 100, 300 200, 101 300"));
  }

  @Test
  void roundsToFloatsOnceAndNotByWayOfDoubles() {
    Shape pastTie = Shape.triangle("0", "0", "16777217.000000000000000001", "0", "0", "16777217");
    assertThat(pastTie.roundToFloats().shape())
        .isEqualTo(Shape.triangle(0, 0, 16777218, 0, 0, 16777216));
  }
}
