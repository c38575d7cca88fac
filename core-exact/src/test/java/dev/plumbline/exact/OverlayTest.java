package dev.plumbline.exact;

import static dev.plumbline.exact.Samples.box;
import static dev.plumbline.exact.Samples.boxRing;
import static dev.plumbline.exact.Samples.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shapes in, known values out. */
class OverlayTest {
  private static final Shape A = Shape.triangle(0, 0, 4, 0, 0, 4);
  private static final Shape B = Shape.triangle(1, 1, 5, 1, 1, 5);
  private static final Shape FLAT = Shape.triangle(0, -1, 1, -1, 2, -1);

  @ParameterizedTest
  @EnumSource
  void measuresTwoTriangles(Method method) {
    Overlay overlay = Overlay.of(A, B).withMethod(method);
    assertThat(overlay.union()).hasToString("14");
    assertThat(overlay.intersection()).hasToString("2");
    assertThat(overlay.perimeter()).hasToString("20.485281374238570293"); // 12 + 6 sqrt 2
    assertThat(overlay.depth().toFraction()).isEqualTo(BigFraction.of(8, 7));
    assertThat(overlay.iou().toFraction()).isEqualTo(BigFraction.of(1, 7));
  }

  @ParameterizedTest
  @EnumSource
  void measuresWhatTheTextbookSweepCallsNegative(Method method) {
    Overlay overlay =
        Overlay.of(
                Shape.triangle(48003, 96002, 24003, 72001, 72003, 24002),
                Shape.triangle(3, 96002, 24002, 96001, 96002, 96002))
            .withMethod(method);
    assertThat(overlay.union().toDigits(34)).hasToString("1152059999.203722564584618273526721");
    assertThat(overlay.perimeter().toDigits(34)).hasToString("369713.5060295785367513037650028275");
  }

  @ParameterizedTest
  @EnumSource
  void countsHolesButNotSharedWalls(Method method) {
    Shape frame = Shape.of(Polygon.of(boxRing(0, 0, 6, 6), List.of(boxRing(2, 2, 4, 4))));
    Overlay overlay = Overlay.of(frame, box(6, 1, 7, 3), box(2, 2, 3, 4)).withMethod(method);
    assertThat(overlay.union()).hasToString("36");
    assertThat(overlay.perimeter()).hasToString("32");
  }

  @ParameterizedTest
  @EnumSource
  void aSpikeDoesNotHideTheEdgeThatItLiesOn(Method method) {
    Shape spiked = polygon(-2, 0, 4, 0, -2, 0, -2, -2, -4, -2);
    Overlay overlay = Overlay.of(spiked, box(0, 0, 4, 1)).withMethod(method);
    assertThat(overlay.union()).hasToString("6");
  }

  @ParameterizedTest
  @EnumSource
  void polygonsOfOneShapeMeanTheirUnion(Method method) {
    Shape both = Shape.of(Polygon.of(boxRing(0, 0, 3, 2)), Polygon.of(boxRing(1, 0, 4, 2)));
    assertThat(Overlay.of(both).withMethod(method).depth()).hasToString("1");
    assertThat(Overlay.of(both, box(0, 0, 4, 1)).withMethod(method).intersection())
        .hasToString("4");
    assertThat(Overlay.of(both, box(9, 9, 10, 10)).withMethod(method).iou()).hasToString("0");
  }

  @ParameterizedTest
  @EnumSource
  void aShapeOfNoAreaAddsNothingAndEmptiesAnIntersection(Method method) {
    for (Shape nothing : List.of(FLAT, Shape.of(), polygon(), polygon(1, 1))) {
      Overlay overlay = Overlay.of(box(0, -2, 2, 0), nothing).withMethod(method);
      assertThat(overlay.union()).hasToString("4");
      assertThat(overlay.perimeter()).hasToString("8");
      assertThat(overlay.intersection()).hasToString("0");
    }
  }

  @ParameterizedTest
  @EnumSource
  void scalesBeyondTheRangeOfDoubles(Method method) {
    for (int exponent : new int[] {-400, -170, 200, 400}) {
      BigFraction unit = Samples.powerOfTen(exponent);
      List<Shape> scaled =
          Samples.map(List.of(A, B), p -> Point.of(p.x().multiply(unit), p.y().multiply(unit)));
      assertThat(Overlay.of(scaled).withMethod(method).union().toDigits(5))
          .isEqualByComparingTo("14e" + 2 * exponent);
    }
  }

  @Test
  void saysWhenAValueIsUndefined() {
    assertThat(Overlay.of().union()).hasToString("0");
    assertThat(Overlay.of().perimeter()).hasToString("0");
    assertThatThrownBy(() -> Overlay.of().intersection())
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("no shapes");
    assertThatThrownBy(() -> Overlay.of(FLAT).depth()).hasMessageContaining("0/0");
    assertThatThrownBy(() -> Overlay.of(FLAT).iou()).hasMessageContaining("0/0");
  }

  @Test
  void takesLongsDoublesStringsAndFractions() {
    BigFraction zero = BigFraction.ZERO;
    BigFraction third = BigFraction.of(1, 3);
    assertThat(Overlay.of(Shape.triangle(0, 0, 0.5, 0, 0, 0.25)).union()).hasToString("0.0625");
    assertThat(Overlay.of(Shape.triangle("0", "0", "0.1", "0", "0", "2")).union())
        .hasToString("0.1");
    assertThat(Overlay.of(Shape.triangle(0, 0, 0.1, 0, 0, 2)).union())
        .hasToString("0.10000000000000000555");
    assertThat(Shape.triangle(zero, zero, third, zero, zero, third))
        .isEqualTo(Shape.triangle("0", "0", "1/3", "0", "0", "2/6"));
    long most = Long.MAX_VALUE;
    assertThat(Overlay.of(Shape.triangle(-most - 1, 0, most, 0, 0, 2)).union())
        .hasToString("18446744073709551615");
  }

  @Test
  void trapezoidsTileTheResult() {
    assertThat(Overlay.of(A, B).unionTrapezoids())
        .extracting(trapezoid -> trapezoid.area().doubleValue())
        .containsExactly(3.5, 8.0, 0.5, 1.5, 0.5);
    assertThat(Overlay.of(A, B).intersectionTrapezoids())
        .extracting(trapezoid -> trapezoid.area().doubleValue())
        .containsExactly(2.0);
  }

  @Test
  void reportsProgressOnTheCallersThreadUpToOne() {
    List<Shape> row = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      row.add(box(2 * i, 0, 2 * i + 1, 1));
    }
    Thread caller = Thread.currentThread();
    List<Double> shares = new ArrayList<>();
    Overlay.of(row)
        .withThreads(2)
        .withProgress(share -> shares.add(Thread.currentThread() == caller ? share : -1))
        .union();
    assertThat(shares).isSorted().doesNotContain(-1.0).endsWith(1.0);
  }
}
