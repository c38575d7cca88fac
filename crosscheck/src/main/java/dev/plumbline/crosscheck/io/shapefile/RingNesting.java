package dev.plumbline.crosscheck.io.shapefile;

import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts the rings of a record into polygons. The format gives them in any order, shells clockwise
 * and holes against that, but many programs write them the other way round. So a ring is a hole if
 * the smallest ring around it is a shell, and the directions need only alternate.
 *
 * <p>Doubles only propose a hole's shell. The polygons are then validated exactly, like any other.
 */
final class RingNesting {
  private static final class Ring {
    final int index;
    final Coordinate[] vertices;
    final Envelope envelope;

    /** Exact, doubled, and negative for a clockwise ring. */
    final BigDecimal area;

    final List<Ring> holes = new ArrayList<>();

    /** The place in the order of size, the largest first. */
    int rank;

    boolean isHole;
    private @Nullable IndexedPointInAreaLocator locator;

    Ring(int index, Coordinate[] vertices) {
      this.index = index;
      this.vertices = vertices;
      envelope = CoordinateArrays.envelope(vertices);
      area = doubledArea(vertices);
    }

    /**
     * By most of the vertices, or by any one of a ring that runs the other way. So a hole which
     * leaves its shell is that shell's fault, and is not taken for a second shell.
     */
    boolean surrounds(Ring inner) {
      boolean opposed = inner.area.signum() != area.signum();
      int balance = 0;
      for (Coordinate vertex : inner.vertices) {
        int location = locator().locate(vertex);
        if (opposed && location == Location.INTERIOR) {
          return true;
        }
        balance += location == Location.INTERIOR ? 1 : location == Location.EXTERIOR ? -1 : 0;
      }
      return balance != 0
          ? balance > 0
          : Overlay.of(inner.filled(), filled()).difference().signum() == 0;
    }

    private IndexedPointInAreaLocator locator() {
      if (locator == null) {
        CoordinateList closed = new CoordinateList(vertices);
        closed.closeRing();
        locator =
            new IndexedPointInAreaLocator(
                new GeometryFactory().createLinearRing(closed.toCoordinateArray()));
      }
      return locator;
    }

    private Shape filled() {
      List<Point> points = Arrays.stream(vertices).map(at -> Point.of(at.x, at.y)).toList();
      return Shape.of(Polygon.filled(FillRule.EVEN_ODD, List.of(points)));
    }
  }

  private RingNesting() {}

  /**
   * Each shell and then its holes, in the order written. Empty if a ring lies directly inside one
   * that runs the same way, which programs read in different ways.
   */
  static Optional<List<List<Coordinate[]>>> polygons(List<Coordinate[]> written) {
    List<Ring> rings = new ArrayList<>();
    written.forEach(vertices -> rings.add(new Ring(rings.size(), vertices)));
    List<Ring> bySize =
        rings.stream()
            .filter(ring -> ring.area.signum() != 0)
            .sorted(Comparator.comparing((Ring ring) -> ring.area.abs()).reversed())
            .toList();
    STRtree index = new STRtree();
    for (int rank = 0; rank < bySize.size(); rank++) {
      bySize.get(rank).rank = rank;
      index.insert(bySize.get(rank).envelope, bySize.get(rank));
    }
    for (Ring ring : bySize) {
      Ring around = smallestAround(ring, index);
      if (around != null && around.area.signum() == ring.area.signum()) {
        return Optional.empty();
      }
      if (around != null && !around.isHole) {
        ring.isHole = true;
        around.holes.add(ring);
      }
    }
    return Optional.of(
        rings.stream().filter(ring -> !ring.isHole).map(RingNesting::withHoles).toList());
  }

  private static @Nullable Ring smallestAround(Ring ring, STRtree index) {
    List<Ring> larger = new ArrayList<>();
    index.query(
        ring.envelope,
        item -> {
          if (item instanceof Ring other && other.rank < ring.rank) {
            larger.add(other);
          }
        });
    larger.sort(Comparator.comparingInt(other -> -other.rank));
    return larger.stream().filter(other -> other.surrounds(ring)).findFirst().orElse(null);
  }

  private static List<Coordinate[]> withHoles(Ring shell) {
    List<Coordinate[]> polygon = new ArrayList<>();
    polygon.add(shell.vertices);
    shell.holes.sort(Comparator.comparingInt(hole -> hole.index));
    shell.holes.forEach(hole -> polygon.add(hole.vertices));
    return polygon;
  }

  private static BigDecimal doubledArea(Coordinate[] ring) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal lastX = new BigDecimal(ring[ring.length - 1].x);
    BigDecimal lastY = new BigDecimal(ring[ring.length - 1].y);
    for (Coordinate vertex : ring) {
      BigDecimal x = new BigDecimal(vertex.x);
      BigDecimal y = new BigDecimal(vertex.y);
      sum = sum.add(lastX.multiply(y).subtract(x.multiply(lastY)));
      lastX = x;
      lastY = y;
    }
    return sum;
  }
}
