package dev.plumbline.crosscheck.bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The union area of the triangles on standard input, one a line after a count, by JTS alone. */
public final class JtsPeer {
  private JtsPeer() {}

  public static void main(String[] args) {
    GeometryFactory factory = new GeometryFactory();
    List<Geometry> triangles =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .skip(1)
            .<Geometry>map(line -> factory.createPolygon(ring(line.split(" "))))
            .filter(triangle -> triangle.getArea() > 0)
            .toList();
    System.out.println(OverlayNGRobust.union(triangles, factory).getArea());
  }

  private static Coordinate[] ring(String[] numbers) {
    Coordinate[] ring = new Coordinate[4];
    Arrays.setAll(
        ring,
        i ->
            new Coordinate(
                Double.parseDouble(numbers[2 * (i % 3)]),
                Double.parseDouble(numbers[2 * (i % 3) + 1])));
    return ring;
  }
}
