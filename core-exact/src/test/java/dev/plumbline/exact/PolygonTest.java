package dev.plumbline.exact;

import static dev.plumbline.exact.Samples.boxRing;
import static dev.plumbline.exact.Samples.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PolygonTest {
  private static final List<Point> SQUARE = boxRing(0, 0, 6, 6);
  private static final List<Point> BOW_TIE = ring(0, 0, 2, 2, 2, 0, 0, 2);
  private static final List<Point> TWICE_ROUND = ring(0, 0, 2, 0, 0, 2, 0, 0, 2, 0, 0, 2);

  @Test
  void refusesABowTieAtItsCrossing() {
    assertThatThrownBy(() -> Polygon.of(BOW_TIE))
        .hasMessage("the ring crosses or overlaps itself at (1, 1)")
        .isInstanceOfSatisfying(
            InvalidPolygonException.class, e -> assertThat(e.point()).isEqualTo(Point.of(1, 1)));
  }

  @Test
  void refusesRingsThatOnlyEverTurnLeftButGoRoundTwice() {
    for (List<Point> ring : List.of(TWICE_ROUND, ring(0, 3, 6, 3, 1, 0, 3, 5, 5, 0))) {
      assertThatThrownBy(() -> Polygon.of(ring)).isInstanceOf(InvalidPolygonException.class);
    }
  }

  @Test
  void namesTheRingAtFault() {
    assertThatThrownBy(() -> Polygon.of(SQUARE, List.of(boxRing(7, 7, 8, 8))))
        .hasMessage("a hole leaves the shell or overlaps another hole at (7, 7)");
    assertThatThrownBy(() -> Polygon.of(SQUARE, List.of(boxRing(1, 1, 3, 3), boxRing(2, 2, 4, 4))))
        .hasMessageStartingWith("a hole leaves the shell or overlaps another hole");
    assertThatThrownBy(() -> Polygon.of(BOW_TIE, List.of(ring(0, 0, 1, 1, 0, 1))))
        .hasMessageStartingWith("the shell crosses");
  }

  @Test
  void refusesAHoleWhoseReversedLobeLiesOutsideTheShell() {
    assertThatThrownBy(() -> Polygon.of(SQUARE, List.of(ring(4, 1, 7, 4, 7, 2, 4, 5))))
        .hasMessage("a hole crosses or overlaps itself at (6, 3)");
  }

  @Test
  void acceptsRingsThatTouch() {
    assertThat(area(Polygon.of(SQUARE, List.of(boxRing(0, 0, 3, 3), boxRing(3, 3, 6, 6)))))
        .hasToString("18");
    assertThat(area(Polygon.of(SQUARE, List.of(SQUARE)))).hasToString("0");
    List<Point> keyhole = ring(0, 0, 6, 0, 6, 6, 0, 6, 0, 0, 2, 2, 2, 4, 4, 4, 4, 2, 2, 2);
    assertThat(Overlay.of(Shape.of(Polygon.of(keyhole))).perimeter()).hasToString("32");
  }

  @Test
  void fillsByEitherRule() {
    assertThat(area(Polygon.filled(FillRule.EVEN_ODD, List.of(BOW_TIE)))).hasToString("2");
    assertThat(area(Polygon.filled(FillRule.NON_ZERO, List.of(BOW_TIE)))).hasToString("2");
    assertThat(area(Polygon.filled(FillRule.EVEN_ODD, List.of(TWICE_ROUND)))).hasToString("0");
    assertThat(area(Polygon.filled(FillRule.NON_ZERO, List.of(TWICE_ROUND)))).hasToString("2");
    List<List<Point>> sameWay = List.of(SQUARE, boxRing(2, 2, 4, 4));
    assertThat(area(Polygon.filled(FillRule.EVEN_ODD, sameWay))).hasToString("32");
    assertThat(area(Polygon.filled(FillRule.NON_ZERO, sameWay))).hasToString("36");
  }

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** Only windings of 0 and 1, or of 0 and -1, make the filled area equal the shoelace area. */
  @Property(tries = 1000, seed = "1")
  void acceptsJustTheRingsWhoseShoelaceAreaIsTrue(@ForAll("randoms") Random random) {
    List<Point> ring = Samples.draw(Samples.grid(random), 4 + random.nextInt(4));
    BigFraction shoelace = BigFraction.ZERO;
    for (int i = 0; i < ring.size(); i++) {
      Point p = ring.get(i);
      Point q = ring.get((i + 1) % ring.size());
      shoelace = shoelace.add(p.x().multiply(q.y()).subtract(p.y().multiply(q.x())).divide(2));
    }
    boolean valid =
        area(Polygon.filled(FillRule.NON_ZERO, List.of(ring))).compareTo(shoelace.abs()) == 0
            && area(Polygon.filled(FillRule.EVEN_ODD, List.of(ring))).compareTo(shoelace.abs())
                == 0;
    assertThat(catchThrowable(() -> Polygon.of(ring)) == null).as("%s", ring).isEqualTo(valid);
  }

  private static ExactValue area(Polygon polygon) {
    return Overlay.of(Shape.of(polygon)).withMethod(Method.STRIPES).union();
  }
}
