package dev.plumbline.crosscheck.io.mesh;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.exact.Point;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Adds a face of a mesh as a fan of triangles. The fan of a face with a dent may cover ground
 * outside the face, and such a face is added whole instead. Seen edge-on, its outline may cross
 * itself by the rounding of its vertices; it is then cut into triangles in its own plane.
 */
final class MeshFace {
  /** How far a triangle must face backwards, next to the whole face, for it not to be rounding. */
  private static final double NOISE = 1e-12;

  /** A vertex's exact projection, and roughly its depth, which only tells the form of a face. */
  record Vertex(Point projected, double depth) {}

  private record Vector(double x, double y, double z) {
    static Vector between(Vertex from, Vertex to) {
      return new Vector(
          to.projected().doubleX() - from.projected().doubleX(),
          to.projected().doubleY() - from.projected().doubleY(),
          to.depth() - from.depth());
    }

    Vector plus(Vector v) {
      return new Vector(x + v.x, y + v.y, z + v.z);
    }

    Vector over(double divisor) {
      return new Vector(x / divisor, y / divisor, z / divisor);
    }

    Vector cross(Vector v) {
      return new Vector(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    double dot(Vector v) {
      return x * v.x + y * v.y + z * v.z;
    }

    double extent() {
      return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    }
  }

  private MeshFace() {}

  static void add(List<Vertex> face, Place place, ShapeCollector shapes) {
    Vector[] normals = face.size() > 3 ? fanNormals(face) : new Vector[0];
    Vector whole = Arrays.stream(normals).reduce(new Vector(0, 0, 0), Vector::plus);
    if (foldsBack(normals, whole)) {
      addDented(face, whole, place, shapes);
      return;
    }
    for (int i = 2; i < face.size(); i++) {
      shapes.addTriangle(
          face.get(0).projected(), face.get(i - 1).projected(), face.get(i).projected());
    }
  }

  private static void addDented(
      List<Vertex> face, Vector normal, Place place, ShapeCollector shapes) {
    List<Point> outline = face.stream().map(Vertex::projected).toList();
    boolean steep = Math.abs(normal.z) < normal.extent();
    List<List<Vertex>> triangles =
        steep && !shapes.fills() && !PlaneTriangulation.isPolygon(outline)
            ? PlaneTriangulation.of(face, vertex -> fromTheSide(vertex, normal))
            : List.of();
    if (triangles.isEmpty()) {
      shapes.addRing(outline, place);
      return;
    }
    for (List<Vertex> triangle : triangles) {
      shapes.addPart(List.of(triangle.stream().map(Vertex::projected).toList()), place);
    }
    shapes.endShape();
  }

  /** A vertex as seen along the axis that is nearest to the normal of a steep face. */
  private static Coordinate fromTheSide(Vertex vertex, Vector normal) {
    Point point = vertex.projected();
    boolean alongX = Math.abs(normal.x) > Math.abs(normal.y);
    return new Coordinate(alongX ? point.doubleY() : point.doubleX(), vertex.depth());
  }

  private static Vector[] fanNormals(List<Vertex> face) {
    double size = 0;
    for (Vertex vertex : face) {
      size = Math.max(size, Vector.between(face.get(0), vertex).extent());
    }
    Vector[] normals = new Vector[face.size() - 2];
    for (int i = 0; i < normals.length; i++) {
      Vector spoke = Vector.between(face.get(0), face.get(i + 1)).over(size);
      normals[i] = spoke.cross(Vector.between(face.get(0), face.get(i + 2)).over(size));
    }
    return normals;
  }

  /** Judged in space: a warped face may fold over in projection, and its fan is still right. */
  private static boolean foldsBack(Vector[] normals, Vector whole) {
    for (Vector normal : normals) {
      // Normals that cancel altogether are a bow tie's.
      if (normal.dot(whole) < -NOISE * whole.dot(whole)
          || whole.extent() < NOISE * normal.extent()) {
        return true;
      }
    }
    return false;
  }
}
