package dev.plumbline.crosscheck.io.mesh;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.exact.Point;
import java.util.List;

/**
 * Adds a face of a mesh as a fan of triangles. The fan of a face with a dent may cover ground
 * outside the face, and such a face is added whole instead.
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
    if (face.size() > 3 && fanFoldsBack(face)) {
      shapes.addRing(face.stream().map(Vertex::projected).toList(), place);
      return;
    }
    for (int i = 2; i < face.size(); i++) {
      shapes.addTriangle(
          face.get(0).projected(), face.get(i - 1).projected(), face.get(i).projected());
    }
  }

  /** Judged in space: a warped face may fold over in projection, and its fan is still right. */
  private static boolean fanFoldsBack(List<Vertex> face) {
    double size = 0;
    for (Vertex vertex : face) {
      size = Math.max(size, Vector.between(face.get(0), vertex).extent());
    }
    Vector[] normals = new Vector[face.size() - 2];
    Vector whole = new Vector(0, 0, 0);
    for (int i = 0; i < normals.length; i++) {
      Vector spoke = Vector.between(face.get(0), face.get(i + 1)).over(size);
      normals[i] = spoke.cross(Vector.between(face.get(0), face.get(i + 2)).over(size));
      whole = whole.plus(normals[i]);
    }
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
