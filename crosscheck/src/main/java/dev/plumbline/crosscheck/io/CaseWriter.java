package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Region;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes cases so that {@link CaseReader} gives them back unchanged, as long as they are within the
 * {@code InputLimits} and need no fill rule. A coordinate is a plain decimal where it has one, and
 * else {@code p/q}.
 */
public final class CaseWriter {
  private CaseWriter() {}

  /**
   * The count, then a shape a line: bare coordinates if all are triangles or all quadrilaterals,
   * and else each after its vertex count. Empty unless every shape is one ring of three or more.
   */
  public static Optional<String> contest(Case input) {
    return rings(input).map(rings -> contest(rings, !allHave(rings, 3) && !allHave(rings, 4)));
  }

  /** As {@link #contest(Case)}, but always with vertex counts. */
  public static Optional<String> contestWithVertexCounts(Case input) {
    return rings(input).map(rings -> contest(rings, true));
  }

  private static String contest(List<List<Point>> rings, boolean vertexCounts) {
    StringBuilder text = new StringBuilder().append(rings.size()).append('\n');
    for (List<Point> ring : rings) {
      StringJoiner line = new StringJoiner(" ", vertexCounts ? ring.size() + " " : "", "\n");
      ring.forEach(point -> line.add(position(point, Numbers::exact)));
      text.append(line);
    }
    return text.toString();
  }

  private static Optional<List<List<Point>>> rings(Case input) {
    List<List<Point>> all = new ArrayList<>();
    for (Shape shape : input.shapes()) {
      List<Point> ring = Case.onlyRing(shape).orElse(List.of());
      if (ring.size() < 3) {
        return Optional.empty();
      }
      all.add(ring);
    }
    return Optional.of(all);
  }

  private static boolean allHave(List<List<Point>> rings, int vertices) {
    return rings.stream().allMatch(ring -> ring.size() == vertices);
  }

  /**
   * A POLYGON or MULTIPOLYGON on a line for each shape, with closed rings. No shapes make no text,
   * which is read only when the format is given.
   */
  public static String wkt(Case input) {
    StringBuilder text = new StringBuilder();
    for (Shape shape : input.shapes()) {
      List<String> polygons = shape.polygons().stream().map(CaseWriter::polygon).toList();
      text.append(
          polygons.size() == 1 ? "POLYGON " + polygons.get(0) : "MULTIPOLYGON " + list(polygons));
      text.append('\n');
    }
    return text.toString();
  }

  /** A POLYGON, LINESTRING, POINT or POLYGON EMPTY, with no line end. */
  public static String wkt(Region region) {
    return wkt(region, Numbers::exact);
  }

  /** As {@link #wkt(Region)}, with each coordinate written by a function. */
  public static String wkt(Region region, Function<BigFraction, String> number) {
    List<Point> vertices = region.vertices();
    return switch (vertices.size()) {
      case 0 -> "POLYGON EMPTY";
      case 1 -> "POINT " + path(vertices, number);
      case 2 -> "LINESTRING " + path(vertices, number);
      default -> "POLYGON (" + path(closed(vertices), number) + ")";
    };
  }

  private static String polygon(Polygon polygon) {
    return list(polygon.rings().stream().map(ring -> path(closed(ring), Numbers::exact)).toList());
  }

  /** The first point is repeated even if the ring ends with it, since the reader drops one. */
  private static List<Point> closed(List<Point> ring) {
    List<Point> closed = new ArrayList<>(ring);
    if (!ring.isEmpty()) {
      closed.add(ring.get(0));
    }
    return closed;
  }

  private static String path(List<Point> points, Function<BigFraction, String> number) {
    return list(points.stream().map(point -> position(point, number)).toList());
  }

  private static String list(List<String> items) {
    return items.isEmpty() ? "EMPTY" : "(" + String.join(", ", items) + ")";
  }

  private static String position(Point point, Function<BigFraction, String> number) {
    return number.apply(point.x()) + " " + number.apply(point.y());
  }
}
