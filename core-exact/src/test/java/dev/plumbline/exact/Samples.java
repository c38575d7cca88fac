package dev.plumbline.exact;

import dev.plumbline.exact.geometry.Hull;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.numbers.fraction.BigFraction;

/** Shapes for tests: written out, or drawn from grids so small that ties are the rule. */
public final class Samples {
  private Samples() {}

  public static List<Point> ring(long... xy) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      ring.add(Point.of(xy[i], xy[i + 1]));
    }
    return ring;
  }

  public static Shape polygon(long... xy) {
    return Shape.of(Polygon.of(ring(xy)));
  }

  public static List<Point> boxRing(long left, long bottom, long right, long top) {
    return ring(left, bottom, right, bottom, right, top, left, top);
  }

  public static Shape box(long left, long bottom, long right, long top) {
    return Shape.of(Polygon.of(boxRing(left, bottom, right, top)));
  }

  public static List<Position> positions(List<Point> points) {
    return points.stream().map(Point::position).toList();
  }

  public static List<Point> points(Position... positions) {
    return Polygon.points(positions);
  }

  public static Point[] hull(List<Point> points) {
    return points(Hull.of(positions(points))).toArray(new Point[0]);
  }

  public static List<Outline> outlines(List<Polygon> polygons) {
    return polygons.stream().map(Polygon::outline).toList();
  }

  public static BigFraction powerOfTen(int exponent) {
    BigFraction power = BigFraction.of(BigInteger.TEN.pow(Math.abs(exponent)));
    return exponent < 0 ? power.reciprocal() : power;
  }

  /** The image of shapes that were made without a fill rule. */
  public static List<Shape> map(List<Shape> shapes, UnaryOperator<Point> move) {
    return mapRings(shapes, ring -> ring.stream().map(move).toList());
  }

  public static List<Shape> mapRings(List<Shape> shapes, UnaryOperator<List<Point>> change) {
    List<Shape> image = new ArrayList<>();
    for (Shape shape : shapes) {
      List<Polygon> polygons = new ArrayList<>();
      for (Polygon polygon : shape.polygons()) {
        List<List<Point>> rings = polygon.rings().stream().map(change).toList();
        polygons.add(Polygon.of(rings.get(0), rings.subList(1, rings.size())));
      }
      image.add(Shape.of(polygons));
    }
    return image;
  }

  public static Arbitrary<Random> randoms() {
    return Arbitraries.randomValue(random -> new Random(random.nextLong())).withoutEdgeCases();
  }

  /** Points of a small grid, which is scaled, moved and nudged in one of many hard ways. */
  public static Supplier<Point> grid(Random random) {
    int side = 3 + random.nextInt(4);
    BigFraction zero = BigFraction.ZERO;
    BigFraction one = BigFraction.ONE;
    BigFraction[] form = // The step, the offset, the nudge.
        switch (random.nextInt(14)) {
          case 0 -> new BigFraction[] {BigFraction.of(250_000), zero, one};
          case 1 -> new BigFraction[] {BigFraction.of(1L << 59), BigFraction.of(-1L << 61), one};
          case 2 -> new BigFraction[] {BigFraction.of(1, 10), zero, zero};
          case 3 -> new BigFraction[] {BigFraction.of(1, 3), BigFraction.of(1, 7), zero};
          case 4 -> new BigFraction[] {one, zero, powerOfTen(-15 - random.nextInt(4))};
          case 5 -> new BigFraction[] {powerOfTen(random.nextBoolean() ? 200 : -170), zero, zero};
          case 6 -> new BigFraction[] {one, powerOfTen(8 + random.nextInt(20)), zero};
          case 7 -> new BigFraction[] {BigFraction.of(1L << 29), zero, one};
          default -> new BigFraction[] {one, zero, zero};
        };
    Supplier<BigFraction> coordinate =
        () ->
            form[0]
                .multiply(random.nextInt(side))
                .add(form[1])
                .add(form[2].multiply(random.nextInt(3) - 1));
    return () -> Point.of(coordinate.get(), coordinate.get());
  }

  public static List<Point> draw(Supplier<Point> points, int count) {
    List<Point> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      drawn.add(points.get());
    }
    return drawn;
  }

  public static List<Shape> triangles(Random random, int count) {
    Supplier<Point> grid = grid(random);
    List<Shape> shapes = new ArrayList<>();
    while (shapes.size() < count) {
      boolean repeat = !shapes.isEmpty() && random.nextInt(8) == 0;
      shapes.add(repeat ? shapes.get(0) : Shape.of(Polygon.of(draw(grid, 3))));
    }
    return shapes;
  }

  /** Shapes of one or two polygons, with whatever dents, spikes and holes chance allows. */
  public static List<Shape> shapes(Random random, int count) {
    Supplier<Point> grid = grid(random);
    List<Shape> shapes = new ArrayList<>();
    while (shapes.size() < count) {
      Polygon first = validPolygon(random, grid);
      shapes.add(
          random.nextInt(4) == 0 ? Shape.of(first, validPolygon(random, grid)) : Shape.of(first));
    }
    return shapes;
  }

  private static Polygon validPolygon(Random random, Supplier<Point> grid) {
    int size = 3 + random.nextInt(5);
    boolean holed = random.nextInt(3) == 0;
    while (true) {
      List<Point> shell = holed ? List.of(hull(draw(grid, 8))) : draw(grid, size);
      try {
        return Polygon.of(shell, holed ? List.of(draw(grid, 3)) : List.of());
      } catch (InvalidPolygonException e) {
        // Most random rings cross themselves; the rest are what is wanted.
      }
    }
  }
}
