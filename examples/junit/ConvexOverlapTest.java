import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.plumbline.crosscheck.Fuzz;
import dev.plumbline.crosscheck.ShapeSolver;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** How a library fuzzes its own code: here, the area that two convex polygons have in common. */
class ConvexOverlapTest {
  private final Fuzz fuzz =
      Fuzz.intersection()
          .withConvexPolygons()
          .withShapes(2, 2)
          .withRange(-1000, 1000)
          .withIntegers()
          .withTolerance(1e-6);

  private final ShapeSolver solver = ShapeSolver.ofArrays(shapes -> overlap(shapes[0], shapes[1]));

  @Test
  void agreesWithTheExactArea() {
    fuzz.withoutFlatShapes().assertAgrees(solver);
  }

  /** A window of no area has no inside, so it cuts nothing off. The fuzzer finds that. */
  @Test
  void isCaughtOnFlatShapes() {
    AssertionError caught = assertThrows(AssertionError.class, () -> fuzz.assertAgrees(solver));
    assertTrue(caught.getMessage().contains("wrong"), caught.getMessage());
  }

  /** The code under test: cuts one polygon by each edge of the other. Rows are x1, y1, x2, ... */
  private static double overlap(double[] polygon, double[] window) {
    double winding = Math.signum(signedArea(window));
    double[] left = polygon;
    for (int i = 0; i < window.length; i += 2) {
      int j = (i + 2) % window.length;
      double dx = winding * (window[j] - window[i]);
      double dy = winding * (window[j + 1] - window[i + 1]);
      left = cut(left, window[i], window[i + 1], dx, dy);
    }
    return Math.abs(signedArea(left));
  }

  /** The part of a polygon on the left of the line through (x, y) with direction (dx, dy). */
  private static double[] cut(double[] polygon, double x, double y, double dx, double dy) {
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int i = 0; i < polygon.length; i += 2) {
      int j = (i + 2) % polygon.length;
      double from = dx * (polygon[i + 1] - y) - dy * (polygon[i] - x);
      double to = dx * (polygon[j + 1] - y) - dy * (polygon[j] - x);
      if (from >= 0) {
        kept.add(polygon[i]).add(polygon[i + 1]);
      }
      if (from * to < 0) {
        double share = from / (from - to);
        kept.add(polygon[i] + share * (polygon[j] - polygon[i]));
        kept.add(polygon[i + 1] + share * (polygon[j + 1] - polygon[i + 1]));
      }
    }
    return kept.build().toArray();
  }

  private static double signedArea(double[] polygon) {
    double twice = 0;
    for (int i = 0; i < polygon.length; i += 2) {
      int j = (i + 2) % polygon.length;
      twice += polygon[i] * polygon[j + 1] - polygon[j] * polygon[i + 1];
    }
    return twice / 2;
  }
}
