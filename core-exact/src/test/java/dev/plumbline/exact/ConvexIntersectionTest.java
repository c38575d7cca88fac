package dev.plumbline.exact;

import static dev.plumbline.exact.Samples.box;
import static dev.plumbline.exact.Samples.polygon;
import static dev.plumbline.exact.Samples.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.plumbline.exact.geometry.Orientation;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ConvexIntersectionTest {
  private static Region region(Shape... shapes) {
    return Overlay.of(shapes).convexIntersection();
  }

  @Test
  void findsEachKindOfRegion() {
    Shape square = box(0, 0, 2, 2);
    assertThat(region(square, box(3, 0, 4, 2))).isEqualTo(new Region.Empty());
    assertThat(region(square, box(2, 2, 4, 4))).isEqualTo(new Region.Vertex(Point.of(2, 2)));
    assertThat(region(square, box(2, 1, 4, 4)))
        .isEqualTo(new Region.Segment(Point.of(2, 1), Point.of(2, 2)));
    assertThat(region(square, box(1, 1, 4, 4)))
        .isEqualTo(new Region.Area(ring(1, 1, 2, 1, 2, 2, 1, 2)));
  }

  @Test
  void looksAtTheShapeAndNotAtHowItWasWritten() {
    Region square = region(box(0, 0, 2, 2));
    assertThat(region(polygon(0, 0, 0, 2, 1, 2, 2, 2, 2, 2, 2, 0, 0, 0))).isEqualTo(square);
    assertThat(region(polygon(0, 0, 5, 0, 2, 0, 2, 2, 0, 2))).isEqualTo(square);
    assertThat(
            region(
                Shape.of(Polygon.of(ring(0, 0, 2, 0, 2, 2)), Polygon.of(ring(0, 0, 2, 2, 0, 2)))))
        .isEqualTo(square);
    assertThat(region(box(0, 0, 2, 2), Shape.of())).isEqualTo(new Region.Empty());
  }

  @Test
  void refusesADent() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> region(box(0, 0, 2, 2), polygon(0, 0, 4, 0, 1, 1, 0, 4)))
        .withMessage("shape 2 is not convex");
  }

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** The slow way: the hull of those vertices and crossings that are in every operand. */
  @Property(tries = 1500, seed = "1")
  void isTheHullOfTheCommonVerticesAndCrossings(@ForAll("randoms") Random random) {
    Supplier<Point> grid = Samples.grid(random);
    List<Point[]> hulls = new ArrayList<>();
    List<Position[]> sides = new ArrayList<>();
    for (int count = 2 + random.nextInt(2); count > 0; count--) {
      Point[] hull = Samples.hull(Samples.draw(grid, 1 + random.nextInt(7)));
      hulls.add(hull);
      for (int i = 0; i < hull.length; i++) {
        sides.add(new Position[] {hull[i].position(), hull[(i + 1) % hull.length].position()});
      }
    }
    List<Point> candidates = new ArrayList<>();
    for (Position[] s : sides) {
      candidates.add(new Point(s[0]));
      for (Position[] t : sides) {
        if (Orientation.side(t[0], t[1], s[0]) == Side.LEFT
            && Orientation.side(t[0], t[1], s[1]) == Side.RIGHT) {
          candidates.add(
              new Point(s[0].towards(s[1], Orientation.crossing(t[0], t[1], s[0], s[1]))));
        }
      }
    }
    candidates.removeIf(point -> !hulls.stream().allMatch(hull -> contains(hull, point)));
    Overlay overlay = Overlay.of(hulls.stream().map(Shape::polygon).toList());
    assertThat(overlay.convexIntersection().vertices()).containsExactly(Samples.hull(candidates));
  }

  private static boolean contains(Point[] hull, Point point) {
    List<Point> more = new ArrayList<>(List.of(hull));
    more.add(point);
    return List.of(Samples.hull(more)).equals(List.of(hull));
  }
}
