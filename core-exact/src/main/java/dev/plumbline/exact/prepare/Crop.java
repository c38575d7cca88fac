package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.index.RingTree;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A large shape, indexed once, so that a small one can be overlaid with just the part near it. The
 * time then follows that part, and not the whole.
 */
final class Crop {
  private final RingTree tree;
  private final int[] polygonOfRing;

  /** Indexes one or more polygons. */
  Crop(List<Outline> polygons, Workers workers) {
    tree =
        new RingTree(
            polygons.stream().flatMap(p -> Arrays.stream(p.rings())).toArray(Position[][]::new),
            workers);
    polygonOfRing = new int[tree.ringCount()];
    for (int polygon = 0, ring = 0; polygon < polygons.size(); polygon++) {
      int end = ring + polygons.get(polygon).rings().length;
      Arrays.fill(polygonOfRing, ring, end, polygon);
      ring = end;
    }
  }

  /**
   * Polygons that cover just what the shape does, within the box round one or more others. Empty if
   * they would keep more than so many vertices.
   */
  Optional<List<Outline>> near(List<Outline> others, long mostVertices) {
    List<Position> points = new ArrayList<>();
    for (Outline other : others) {
      for (Position[] ring : other.rings()) {
        Collections.addAll(points, ring);
      }
    }
    Map<Integer, List<Position[]>> ringsOfPolygon = new TreeMap<>();
    long vertices = 0;
    for (Map.Entry<Integer, List<Position>> ring : tree.near(points).entrySet()) {
      vertices += ring.getValue().size();
      ringsOfPolygon
          .computeIfAbsent(polygonOfRing[ring.getKey()], polygon -> new ArrayList<>())
          .add(ring.getValue().toArray(new Position[0]));
    }
    if (vertices > mostVertices) {
      return Optional.empty();
    }
    return Optional.of(
        ringsOfPolygon.values().stream()
            .map(
                rings -> Outliner.filled(rings.toArray(new Position[0][]), winding -> winding != 0))
            .filter(Outline::hasArea)
            .toList());
  }

  int vertexCount() {
    return tree.vertices().count();
  }
}
