package dev.plumbline.exact.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Samples;
import dev.plumbline.exact.Shape;
import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Hull;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Tuning;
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
    List<Position> points =
        Samples.positions(Samples.draw(Samples.grid(random), 4 + random.nextInt(20)));
    Position p = points.get(0);
    Position q = points.get(1);
    if (p.equals(q)) {
      return;
    }
    Position[][] ring = {points.toArray(new Position[0])};
    Vertices vertices = new Vertices(Frame.around(1, i -> ring[0], Tuning.DEFAULT), points.size());
    vertices.put(0, ring);
    List<Integer> hull =
        Hull.of(IntStream.range(2, points.size()).boxed().toList(), vertices::point);
    SegmentQuery query = new SegmentQuery(new Predicates(vertices, Tuning.DEFAULT));
    query.aim(0, 1);
    Span span = Fence.around(hull, vertices, Double.POSITIVE_INFINITY, Tuning.DEFAULT).clip(query);

    Shape inside =
        Shape.of(
            Polygon.of(
                Samples.points(hull.stream().map(vertices::point).toArray(Position[]::new))));
    Shape segment = Shape.of(Polygon.of(Samples.points(p, q)));
    for (Position common :
        Samples.positions(Overlay.of(segment, inside).convexIntersection().vertices())) {
      assertThat(span).isNotNull();
      Position from = p.towards(q, span.from().share(vertices));
      Position to = p.towards(q, span.to().share(vertices));
      assertThat(Integer.signum(common.compare(from)) * Integer.signum(common.compare(to)))
          .isNotPositive();
    }
  }
}
