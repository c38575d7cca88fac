package dev.plumbline.crosscheck.solver.jts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Operation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * JTS's OverlayNG, used as its authors advise: through {@link OverlayNGRobust}, and on valid
 * geometry only. A polygon that is legal here but not there (flat, spiked, touching itself) loses
 * its spikes first, and if need be goes through {@link GeometryFixer}, so that JTS is not blamed
 * for input that it rules out.
 *
 * <p>It is also a whole program, which is how it runs under a shadow. So it calls nothing but JTS.
 */
public final class JtsOverlay {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private JtsOverlay() {}

  /**
   * Reads a shape a line, in WKT as Plumbline writes it. The argument is the form of the answer.
   */
  public static void main(String[] args) throws IOException {
    List<Geometry> shapes = new ArrayList<>();
    for (String line : new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
      shapes.add(
          shape(
              parts(line, "\\)\\), ")
                  .map(polygon -> parts(polygon, "\\), ").map(JtsOverlay::coordinates).toList())
                  .toList()));
    }
    Operation operation =
        Operation.valueOf(
            Objects.requireNonNull(System.getenv("PLUMBLINE_OP")).toUpperCase(Locale.ROOT));
    if (args[0].equals("number")) {
      System.out.println(measure(shapes, operation));
      return;
    }
    StringJoiner text =
        new StringJoiner(", ", "MULTIPOLYGON (", ")").setEmptyValue("POLYGON EMPTY");
    for (List<List<Coordinate>> polygon : polygons(overlay(shapes, operation))) {
      text.add(
          bracketed(
              polygon.stream().map(ring -> bracketed(ring.stream().map(p -> p.x + " " + p.y)))));
    }
    System.out.println(text);
  }

  private static Stream<String> parts(String text, String separator) {
    return Stream.of(text.split(separator))
        .filter(part -> part.chars().anyMatch(Character::isDigit));
  }

  private static List<Coordinate> coordinates(String ring) {
    return parts(ring.replaceAll("(MULTI)?POLYGON|EMPTY|[()]", ""), ",")
        .map(point -> point.strip().split(" ", 2))
        .map(xy -> new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  private static String bracketed(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "(", ")"));
  }

  static double measure(List<Geometry> shapes, Operation operation) {
    return switch (operation) {
      case UNION, INTERSECTION, DIFFERENCE, XOR -> overlay(shapes, operation).getArea();
      case PERIMETER -> union(shapes).getLength();
      case DEPTH -> shapes.stream().mapToDouble(Geometry::getArea).sum() / union(shapes).getArea();
      case IOU -> intersection(shapes).getArea() / union(shapes).getArea();
    };
  }

  static Geometry overlay(List<Geometry> shapes, Operation operation) {
    return switch (operation) {
      case INTERSECTION -> intersection(shapes);
      case DIFFERENCE -> difference(shapes);
      case XOR -> xor(shapes);
      default -> union(shapes);
    };
  }

  /** The closed rings of each polygon that has any. */
  static List<List<List<Coordinate>>> polygons(Geometry result) {
    return IntStream.range(0, result.getNumGeometries())
        .mapToObj(i -> result.getGeometryN(i).getBoundary())
        .filter(rings -> !rings.isEmpty())
        .map(
            rings ->
                IntStream.range(0, rings.getNumGeometries())
                    .mapToObj(ring -> List.of(rings.getGeometryN(ring).getCoordinates()))
                    .toList())
        .toList();
  }

  static Geometry union(List<Geometry> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? FACTORY.createPolygon() : parts.get(0);
    }
    return areal(OverlayNGRobust.union(parts, FACTORY));
  }

  private static Geometry intersection(List<Geometry> shapes) {
    return shapes.stream()
        .reduce((a, b) -> areal(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION)))
        .orElseThrow();
  }

  private static Geometry difference(List<Geometry> shapes) {
    Geometry first = shapes.stream().findFirst().orElseThrow();
    Geometry rest = union(shapes.subList(1, shapes.size()));
    return areal(OverlayNGRobust.overlay(first, rest, OverlayNG.DIFFERENCE));
  }

  /** By halves, so that a vertex goes through few overlays, and is rounded few times. */
  private static Geometry xor(List<Geometry> shapes) {
    if (shapes.size() <= 1) {
      return union(shapes);
    }
    int half = shapes.size() / 2;
    Geometry first = xor(shapes.subList(0, half));
    Geometry second = xor(shapes.subList(half, shapes.size()));
    return areal(OverlayNGRobust.overlay(first, second, OverlayNG.SYMDIFFERENCE));
  }

  /** Only the polygons: lines would count as perimeter, and OverlayNG refuses a mixed operand. */
  private static Geometry areal(Geometry result) {
    List<Geometry> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(result, polygons);
    polygons.removeIf(Geometry::isEmpty);
    return polygons.isEmpty() ? FACTORY.createPolygon() : FACTORY.buildGeometry(polygons);
  }

  /** The shape of some polygons, each a shell and its holes. */
  private static Geometry shape(List<List<List<Coordinate>>> polygons) {
    return union(polygons.stream().map(rings -> polygon(rings, fixed -> {})).toList());
  }

  /** A valid geometry for one polygon. If that takes the fixer, {@code onFix} gets it first. */
  static Geometry polygon(List<List<Coordinate>> given, Consumer<Geometry> onFix) {
    Geometry written = polygonOf(given);
    if (written.isValid()) {
      return written;
    }
    Geometry trimmed = polygonOf(given.stream().map(JtsOverlay::withoutSpikes).toList());
    if (trimmed.isValid()) {
      return trimmed;
    }
    Geometry fixed = areal(GeometryFixer.fix(trimmed));
    onFix.accept(fixed);
    return fixed;
  }

  private static Geometry polygonOf(List<List<Coordinate>> given) {
    List<LinearRing> rings = given.stream().map(JtsOverlay::ring).toList();
    if (rings.isEmpty() || rings.get(0).isEmpty()) {
      return FACTORY.createPolygon();
    }
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(new LinearRing[0]);
    return FACTORY.createPolygon(rings.get(0), holes);
  }

  /**
   * The same region, without any vertex that is in line with its neighbours. The fixer can lose a
   * whole ring whose spike runs along one of its sides.
   */
  private static List<Coordinate> withoutSpikes(List<Coordinate> ring) {
    List<Coordinate> left = new ArrayList<>(ring);
    for (int at = 0, kept = 0; left.size() > 2 && kept < left.size(); at %= left.size()) {
      int next = (at + 1) % left.size();
      if (Orientation.index(left.get(at), left.get(next), left.get((at + 2) % left.size()))
          == Orientation.COLLINEAR) {
        left.remove(next);
        kept = 0;
      } else {
        at++;
        kept++;
      }
    }
    return left;
  }

  private static LinearRing ring(List<Coordinate> points) {
    if (!points.stream().allMatch(Coordinate::isValid)) {
      throw new IllegalArgumentException("a coordinate is beyond every double");
    }
    CoordinateList ring = new CoordinateList(points.toArray(new Coordinate[0]), false);
    ring.closeRing();
    return ring.size() < 4
        ? FACTORY.createLinearRing()
        : FACTORY.createLinearRing(ring.toCoordinateArray());
  }
}
