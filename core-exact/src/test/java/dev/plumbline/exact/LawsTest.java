package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.number.Ratio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** What must hold of any area, and so needs no second method to check. */
class LawsTest {
  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  @Property(tries = 200, seed = "1")
  void orderWindingAndStartingVertexDoNotMatter(@ForAll("randoms") Random random) {
    List<Shape> shapes = Samples.shapes(random, 3);
    List<Shape> rewritten =
        Samples.mapRings(
            shapes,
            ring -> {
              List<Point> other = new ArrayList<>(ring);
              other.add(ring.get(0));
              Collections.rotate(other, random.nextInt(ring.size()));
              if (random.nextBoolean()) {
                Collections.reverse(other);
              }
              return other;
            });
    Collections.shuffle(rewritten, random);
    assertThat(union(rewritten)).isEqualTo(union(shapes));
    assertThat(intersection(rewritten)).isEqualTo(intersection(shapes));
    assertThat(perimeter(rewritten)).isEqualTo(perimeter(shapes));
  }

  @Property(tries = 200, seed = "2")
  void anAffineMapScalesAreaByItsDeterminant(@ForAll("randoms") Random random) {
    BigFraction[] m = new BigFraction[6];
    for (int i = 0; i < m.length; i++) {
      m[i] = BigFraction.of(random.nextInt(15) - 7, 1 + random.nextInt(3));
    }
    BigFraction scale = m[0].multiply(m[4]).subtract(m[1].multiply(m[3])).abs();
    List<Shape> shapes = Samples.shapes(random, 3);
    List<Shape> image =
        Samples.map(
            shapes,
            p ->
                Point.of(
                    m[0].multiply(p.x()).add(m[1].multiply(p.y())).add(m[2]),
                    m[3].multiply(p.x()).add(m[4].multiply(p.y())).add(m[5])));
    assertThat(union(image)).isEqualByComparingTo(union(shapes).multiply(scale));
    assertThat(intersection(image)).isEqualByComparingTo(intersection(shapes).multiply(scale));
  }

  @Property(tries = 300, seed = "3")
  void twoAreasAddUpToUnionPlusIntersection(@ForAll("randoms") Random random) {
    List<Shape> two =
        random.nextBoolean() ? Samples.shapes(random, 2) : Samples.triangles(random, 2);
    assertThat(union(two).add(intersection(two)))
        .isEqualByComparingTo(union(two.subList(0, 1)).add(union(two.subList(1, 2))));
  }

  @Property(tries = 300, seed = "4")
  void cuttingATriangleInTwoChangesNothing(@ForAll("randoms") Random random) {
    List<Shape> shapes = Samples.triangles(random, 5);
    List<Point> whole = shapes.get(0).polygons().get(0).rings().get(0);
    Point cut =
        new Point(
            whole
                .get(1)
                .position()
                .towards(whole.get(2).position(), Ratio.of(random.nextInt(8), 7)));
    List<Shape> halved = new ArrayList<>(shapes);
    halved.set(0, Shape.polygon(whole.get(0), whole.get(1), cut));
    halved.add(Shape.polygon(whole.get(0), cut, whole.get(2)));
    assertThat(union(halved)).isEqualTo(union(shapes));
    assertThat(perimeter(halved)).isEqualTo(perimeter(shapes));
  }

  private static BigFraction union(List<Shape> shapes) {
    return Overlay.of(shapes).union().toFraction();
  }

  private static BigFraction intersection(List<Shape> shapes) {
    return Overlay.of(shapes).intersection().toFraction();
  }

  private static String perimeter(List<Shape> shapes) {
    return Overlay.of(shapes).perimeter().toDigits(40).toString();
  }
}
