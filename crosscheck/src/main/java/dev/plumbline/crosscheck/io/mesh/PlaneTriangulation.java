package dev.plumbline.crosscheck.io.mesh;

import dev.plumbline.crosscheck.io.mesh.MeshFace.Vertex;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * Cuts a face into triangles by JTS's ear clipping, in a view that shows its form. The doubles of
 * that view only choose the diagonals; the triangles have the face's own exact vertices.
 */
final class PlaneTriangulation {
  private PlaneTriangulation() {}

  /** The triangles; none if the face crosses itself in this view too. */
  static List<List<Vertex>> of(List<Vertex> face, Function<Vertex, Coordinate> view) {
    Map<Coordinate, Vertex> vertices = new TreeMap<>();
    CoordinateList ring = new CoordinateList();
    for (Vertex vertex : face) {
      Coordinate seen = view.apply(vertex);
      vertices.putIfAbsent(seen, vertex);
      ring.add(seen, false);
    }
    ring.closeRing();
    Coordinate[] corners = ring.toCoordinateArray();
    if (corners.length < 4
        || !Arrays.stream(corners).allMatch(Coordinate::isValid)
        || !isPolygon(Arrays.stream(corners).map(seen -> Point.of(seen.x, seen.y)).toList())) {
      return List.of();
    }
    Geometry ears;
    try {
      ears = PolygonTriangulator.triangulate(new GeometryFactory().createPolygon(corners));
    } catch (IllegalStateException noEar) {
      return List.of();
    }
    List<List<Vertex>> triangles = new ArrayList<>();
    for (int i = 0; i < ears.getNumGeometries(); i++) {
      triangles.add(
          Arrays.stream(ears.getGeometryN(i).getCoordinates(), 0, 3)
              .map(seen -> Objects.requireNonNull(vertices.get(seen)))
              .toList());
    }
    return triangles;
  }

  /** Whether a ring does not cross itself. */
  static boolean isPolygon(List<Point> ring) {
    try {
      Polygon.of(ring);
      return true;
    } catch (InvalidPolygonException e) {
      return false;
    }
  }
}
