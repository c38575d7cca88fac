package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * The union of some cells of a grid, found by walking round them. A cell goes by its lower left
 * node. Cells that share sides make one polygon. Where two of its cells meet only at a node, the
 * walk keeps to the same gap, so that rings touch each other there and never themselves.
 */
final class CellOutline {
  private static final LatticePoint RIGHT = new LatticePoint(1, 0);
  private static final LatticePoint UP = new LatticePoint(0, 1);
  private static final List<LatticePoint> WAYS = List.of(RIGHT, UP, UP.normal(), UP.times(-1));
  private static final Comparator<List<LatticePoint>> RING_ORDER =
      Comparator.<List<LatticePoint>, LatticePoint>comparing(ring -> ring.get(0))
          .thenComparing(ring -> ring.get(1));

  private CellOutline() {}

  /** The shape as the exact core would give it, if the placed grid does not fold. */
  static LatticeShape of(List<LatticePoint> cells, UnaryOperator<LatticePoint> place) {
    TreeSet<LatticePoint> left = new TreeSet<>(cells);
    List<List<List<LatticePoint>>> polygons = new ArrayList<>();
    while (!left.isEmpty()) {
      Set<LatticePoint> part = new TreeSet<>();
      takePart(left.first(), left, part);
      // Every ring runs along the bottom of some cell, and the shell along that of the least.
      Set<LatticePoint> walked = new HashSet<>();
      List<List<LatticePoint>> rings = new ArrayList<>();
      for (LatticePoint cell : part) {
        if (!part.contains(cell.minus(UP)) && !walked.contains(cell)) {
          rings.add(corners(walk(cell, part, walked).stream().map(place).toList()));
        }
      }
      rings.subList(1, rings.size()).sort(RING_ORDER);
      polygons.add(rings);
    }
    polygons.sort(Comparator.comparing(rings -> rings.get(0), RING_ORDER));
    return new LatticeShape(polygons);
  }

  private static void takePart(LatticePoint cell, Set<LatticePoint> left, Set<LatticePoint> part) {
    if (left.remove(cell)) {
      part.add(cell);
      WAYS.forEach(way -> takePart(cell.plus(way), left, part));
    }
  }

  /** The nodes of a ring, with the part on its left. It notes the cells whose bottom it passes. */
  private static List<LatticePoint> walk(
      LatticePoint start, Set<LatticePoint> part, Set<LatticePoint> walked) {
    List<LatticePoint> nodes = new ArrayList<>();
    LatticePoint node = start;
    LatticePoint way = RIGHT;
    while (!way.equals(RIGHT) || walked.add(node)) {
      nodes.add(node);
      node = node.plus(way);
      way = way.normal().times(-1);
      while (!part.contains(cellLeftOf(node, way))) {
        way = way.normal();
      }
    }
    return nodes;
  }

  private static LatticePoint cellLeftOf(LatticePoint node, LatticePoint way) {
    LatticePoint across = way.plus(way.normal());
    return node.plus(new LatticePoint(Math.min(0, across.x()), Math.min(0, across.y())));
  }

  /** From the least one on. */
  private static List<LatticePoint> corners(List<LatticePoint> ring) {
    List<LatticePoint> corners = new ArrayList<>();
    for (int i = 0, count = ring.size(); i < count; i++) {
      LatticePoint before = ring.get((i + count - 1) % count);
      if (LatticePoint.turn(before, ring.get(i), ring.get((i + 1) % count)) != 0) {
        corners.add(ring.get(i));
      }
    }
    Collections.rotate(corners, -corners.indexOf(Collections.min(corners)));
    return corners;
  }
}
