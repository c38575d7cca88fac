package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Clip shares no geometry with the plain methods, so their agreement is the evidence that each is
 * right.
 */
class MethodsAgreeTest {
  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  @Property(tries = 600, seed = "1")
  void onTriangles(@ForAll("randoms") Random random) {
    assertAgree(Samples.triangles(random, 1 + random.nextInt(5)));
  }

  @Property(tries = 300, seed = "2")
  void onPolygonsWithDentsSpikesAndHoles(@ForAll("randoms") Random random) {
    assertAgree(Samples.shapes(random, 1 + random.nextInt(3)));
  }

  @Property(tries = 200, seed = "3")
  void onRingsThatCrossThemselves(@ForAll("randoms") Random random) {
    Supplier<Point> grid = Samples.grid(random);
    List<Shape> shapes = new ArrayList<>();
    for (int i = random.nextInt(2); i < 2; i++) {
      List<List<Point>> rings =
          List.of(Samples.draw(grid, 3 + random.nextInt(4)), Samples.draw(grid, random.nextInt(5)));
      shapes.add(Shape.of(Polygon.filled(FillRule.values()[random.nextInt(2)], rings)));
    }
    assertAgree(shapes);
  }

  @Property(tries = 12, seed = "4")
  void onEnoughTrianglesForATreeAndThreads(@ForAll("randoms") Random random) {
    Overlay overlay = Overlay.of(Samples.triangles(random, 60)).withThreads(3);
    assertThat(overlay.union().toFraction())
        .isEqualTo(overlay.withMethod(Method.SWEEP).union().toFraction());
  }

  private static void assertAgree(List<Shape> shapes) {
    assertAgree(shapes, overlay -> overlay.union().toFraction().toString());
    assertAgree(shapes, overlay -> overlay.intersection().toFraction().toString());
    assertAgree(shapes, overlay -> overlay.difference().toFraction().toString());
    assertAgree(shapes, overlay -> overlay.xor().toFraction().toString());
    assertAgree(shapes, overlay -> overlay.perimeter().toDigits(40));
    if (Overlay.of(shapes).union().signum() > 0) {
      assertAgree(shapes, overlay -> overlay.depth().toDigits(30));
      assertAgree(shapes, overlay -> overlay.iou().toDigits(30));
    }
  }

  private static void assertAgree(List<Shape> shapes, Function<Overlay, Object> measure) {
    Object expected = measure.apply(Overlay.of(shapes).withMethod(Method.STRIPES));
    for (Method method : List.of(Method.SWEEP, Method.CLIP)) {
      assertThat(measure.apply(Overlay.of(shapes).withMethod(method)))
          .as(() -> method + " on " + shapes)
          .isEqualTo(expected);
    }
  }
}
