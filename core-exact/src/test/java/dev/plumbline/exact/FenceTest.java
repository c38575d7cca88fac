package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FenceTest {
  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  @Property(tries = 1500, seed = "1")
  void keepsEveryPointOfASegmentThatIsInTheHull(@ForAll("randoms") Random random) {
    List<Point> points = Samples.draw(Samples.grid(random), 4 + random.nextInt(20));
    Point p = points.get(0);
    Point q = points.get(1);
    if (p.equals(q)) {
      return;
    }
    Point[][] ring = {points.toArray(new Point[0])};
    Vertices vertices = new Vertices(Frame.around(1, i -> ring[0]), points.size());
    vertices.put(0, ring);
    List<Integer> hull =
        Hull.of(IntStream.range(2, points.size()).boxed().toList(), vertices::point);
    Probe probe = new Probe(new Predicates(vertices));
    probe.aim(0, 1);
    Span span = Fence.around(hull, vertices, Double.POSITIVE_INFINITY).clip(probe);

    Shape inside = Shape.of(Polygon.of(hull.stream().map(vertices::point).toList()));
    for (Point common : Overlay.of(Shape.polygon(p, q), inside).convexIntersection().vertices()) {
      assertThat(span).isNotNull();
      Point from = p.towards(q, span.from().share(vertices, 0, 1));
      Point to = p.towards(q, span.to().share(vertices, 0, 1));
      assertThat(Integer.signum(common.compare(from)) * Integer.signum(common.compare(to)))
          .isNotPositive();
    }
  }
}
