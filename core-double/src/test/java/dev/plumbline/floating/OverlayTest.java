package dev.plumbline.floating;

import static dev.plumbline.floating.Samples.box;
import static dev.plumbline.floating.Samples.boxRing;
import static dev.plumbline.floating.Samples.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shapes whose measures can be worked out by hand, through every method. */
class OverlayTest {
  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void measuresTwoTriangles(Method method) {
    Overlay overlay =
        Overlay.of(Shape.triangle(0, 0, 4, 0, 0, 4), Shape.triangle(1, 1, 1, 5, 5, 1))
            .withMethod(method);
    assertNear(overlay.union(), 14);
    assertNear(overlay.intersection(), 2);
    assertNear(overlay.difference(), 6);
    assertNear(overlay.xor(), 12);
    assertNear(overlay.perimeter(), 12 + 6 * Math.sqrt(2));
    assertNear(overlay.depth(), 16.0 / 14);
    assertNear(overlay.iou(), 2.0 / 14);
  }

  @ParameterizedTest
  @EnumSource
  void aHoleIsBareAndHasABoundary(Method method) {
    Shape frame = Shape.of(Polygon.of(boxRing(0, 0, 6, 6), List.of(boxRing(2, 2, 4, 4))));
    Overlay overlay = Overlay.of(frame, box(3, 1, 5, 5)).withMethod(method);
    assertNear(overlay.union(), 34);
    assertNear(overlay.intersection(), 6);
    assertNear(overlay.difference(), 26);
    assertNear(overlay.xor(), 28);
    assertNear(overlay.perimeter(), 30);
  }

  @ParameterizedTest
  @EnumSource
  void aSpikeDoesNotHideTheEdgeThatItRunsAlong(Method method) {
    Shape spiked = polygon(0, 0, 1, 0, 5, 0, 1, 0, 1, 1, 0, 1);
    Overlay overlay = Overlay.of(spiked, box(2, -1, 4, 0)).withMethod(method);
    assertNear(overlay.union(), 3);
    assertNear(overlay.perimeter(), 10);
  }

  @ParameterizedTest
  @EnumSource
  void aHoleMayShareAWallWithItsShell(Method method) {
    Shape notched = Shape.of(Polygon.of(boxRing(0, 0, 3, 3), List.of(boxRing(1, 2, 2, 3))));
    Overlay overlay = Overlay.of(notched, box(0, 3, 3, 4)).withMethod(method);
    assertNear(overlay.union(), 11);
    assertNear(overlay.intersection(), 0);
    assertNear(overlay.perimeter(), 18);
  }

  @ParameterizedTest
  @EnumSource
  void overlappingPartsOfOneShapeCountOnce(Method method) {
    Shape parts = Shape.of(Polygon.of(boxRing(0, 0, 2, 2)), Polygon.of(boxRing(1, 0, 3, 2)));
    Overlay overlay = Overlay.of(parts, box(0, 1, 3, 2)).withMethod(method);
    assertNear(overlay.intersection(), 3);
    assertNear(overlay.difference(), 3);
    assertNear(overlay.xor(), 3);
    assertNear(overlay.depth(), 1.5);
  }

  @ParameterizedTest
  @EnumSource
  void aShapeOfNoAreaAddsNothing(Method method) {
    Overlay overlay =
        Overlay.of(Shape.triangle(0, 1, 1, 1, 2, 1), box(0, 0, 2, 1)).withMethod(method);
    assertNear(overlay.union(), 2);
    assertNear(overlay.perimeter(), 6);
    assertNear(overlay.intersection(), 0);
    assertNear(overlay.difference(), 0);
    assertNear(overlay.xor(), 2);
  }

  @ParameterizedTest
  @EnumSource
  void copiesOfAShapeCancelInPairs(Method method) {
    Shape a = Shape.triangle(0, 0, 4, 1, 2, 3);
    assertNear(Overlay.of(a).withMethod(method).difference(), 5);
    assertNear(Overlay.of(a, a).withMethod(method).xor(), 0);
    assertNear(Overlay.of(a, a, a).withMethod(method).xor(), 5);
    assertNear(Overlay.of(a, a, a).withMethod(method).difference(), 0);
  }

  @ParameterizedTest
  @EnumSource
  void threeShapesMayEndOnOneLineFromBothSides(Method method) {
    Overlay overlay =
        Overlay.of(box(0, 1, 4, 2), box(1, 2, 3, 4), box(2, 2, 5, 3), box(3, 1, 6, 2))
            .withMethod(method);
    assertNear(overlay.difference(), 3);
    assertNear(overlay.xor(), 10);
  }

  @ParameterizedTest
  @EnumSource
  void anEpsOfZeroStillSeesExactTies(Method method) {
    Overlay overlay = Overlay.of(box(0, 0, 1, 1), box(1, 0, 2, 1), box(0, 0, 2, 1));
    assertNear(overlay.withMethod(method).withEps(0).perimeter(), 6);
  }

  @Test
  void theSweepKeepsTheTextbooksNegativeArea() {
    Overlay overlay =
        Overlay.of(
            Shape.triangle(48003, 96002, 24003, 72001, 72003, 24002),
            Shape.triangle(3, 96002, 24002, 96001, 96002, 96002));
    assertThat(overlay.withMethod(Method.SWEEP).union()).isCloseTo(-1151988000.8, within(0.05));
    assertThat(overlay.union()).isCloseTo(1152059999.2037226, within(1e-5));
  }

  @Test
  void clipsAMeshOfAHundredThousandTrianglesFarFromTheOrigin() {
    List<Shape> mesh = new ArrayList<>();
    for (int i = 0; i < 50_000; i++) {
      double x = 1e12 + i % 250;
      double y = -1e12 + i / 250;
      mesh.add(Shape.triangle(x, y, x + 1, y, x, y + 1));
      mesh.add(Shape.triangle(x + 1, y + 1, x + 1, y, x, y + 1));
    }
    assertThat(Overlay.of(mesh).union()).isEqualTo(50_000);
  }

  @Test
  void clipsTheXorOfManyScatteredShapes() {
    List<Shape> pairs = new ArrayList<>();
    for (int i = 0; i < 25_000; i++) {
      int x = 4 * (i % 250);
      int y = 4 * (i / 250);
      pairs.add(box(x, y, x + 2, y + 2));
      pairs.add(box(x + 1, y + 1, x + 3, y + 3));
    }
    assertThat(Overlay.of(pairs).xor()).isEqualTo(6 * 25_000);
  }

  @Test
  void listsTrapezoids() {
    Overlay overlay = Overlay.of(box(0, 0, 2, 1), box(1, 0, 3, 2));
    assertThat(overlay.intersectionTrapezoids()).containsExactly(new Trapezoid(1, 2, 0, 0, 1, 1));
    assertThat(overlay.unionTrapezoids()).extracting(Trapezoid::area).containsExactly(1., 2., 2.);
  }

  @Test
  void refusesWhatIsUndefined() {
    assertThat(Overlay.of().union()).isZero();
    assertThatThrownBy(Overlay.of()::intersection).hasMessageContaining("no shapes");
    assertThat(Overlay.of().xor()).isZero();
    assertThatThrownBy(Overlay.of()::difference)
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("the difference of no shapes is undefined");
    assertThatThrownBy(Overlay.of()::iou).hasMessageContaining("0/0");
    assertThatThrownBy(() -> Overlay.of().withEps(-1)).hasMessageContaining("at least 0");
    assertThatThrownBy(() -> Point.of(Double.NaN, 0)).hasMessageContaining("finite");
  }
}
