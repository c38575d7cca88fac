package dev.plumbline.floating.convex;

import dev.plumbline.floating.geometry.Orientation;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.List;

/**
 * The floor or the roof of a convex region, as a function of x.
 *
 * @param points at least one point, with x strictly increasing
 */
record Chain(List<Position> points) {

  /** Where one chain lies in relation to another. */
  enum Level {
    BELOW,
    LEVEL,
    ABOVE;

    static Level of(int sign) {
      return sign < 0 ? BELOW : sign > 0 ? ABOVE : LEVEL;
    }

    Level opposite() {
      return this == BELOW ? ABOVE : this == ABOVE ? BELOW : LEVEL;
    }
  }

  /** The floor of the convex ring with these counter-clockwise corners. */
  static Chain floor(Position[] corners) {
    return walkRight(corners, Level.BELOW, 1);
  }

  /** The roof of the convex ring with these counter-clockwise corners. */
  static Chain roof(Position[] corners) {
    return walkRight(corners, Level.ABOVE, corners.length - 1);
  }

  /** Starts at the lowest or highest of the leftmost corners, and goes round while x grows. */
  private static Chain walkRight(Position[] corners, Level start, int step) {
    int at = 0;
    for (int i = 1; i < corners.length; i++) {
      int byX = corners[i].compareX(corners[at]);
      if (byX < 0 || (byX == 0 && Level.of(corners[i].compareY(corners[at])) == start)) {
        at = i;
      }
    }
    List<Position> points = new ArrayList<>();
    do {
      points.add(corners[at]);
      at = (at + step) % corners.length;
    } while (corners[at].compareX(points.get(points.size() - 1)) > 0);
    return new Chain(points);
  }

  Position first() {
    return points.get(0);
  }

  Position last() {
    return points.get(points.size() - 1);
  }

  /**
   * The part from the x of one point to the x of another. If those are the wrong way round, within
   * the tolerance, the part is one point at the second.
   */
  Chain between(Position left, Position right, Eps eps) {
    List<Position> part = new ArrayList<>();
    if (left.compareX(right) < 0) {
      part.add(at(left, eps));
    }
    for (Position point : points) {
      if (point.compareX(left) > 0 && point.compareX(right) < 0) {
        part.add(point);
      }
    }
    part.add(at(right, eps));
    return new Chain(part);
  }

  /** The point of this chain that has the x of the given one, which is not beyond its end. */
  private Position at(Position other, Eps eps) {
    int i = 0;
    while (points.get(i).compareX(other) < 0) {
      i++;
    }
    Position to = points.get(i);
    if (to.compareX(other) == 0) {
      return to;
    }
    Position from = points.get(Math.max(i - 1, 0));
    double share = i == 0 ? 0 : (other.x() - from.x()) / (to.x() - from.x());
    return eps.atX(new Position(other.x(), from.towards(to, share).y()), from, to, other);
  }

  /** One place where two chains were compared: a vertex of one, of both, or their crossing. */
  private record Stop(Position point, boolean onThis, Level thisChain) {}

  /** The lower (BELOW) or upper (ABOVE) envelope of two chains over the same range of x. */
  Chain envelope(Chain other, Level wanted, Eps eps) {
    List<Position> envelope = new ArrayList<>();
    for (Stop stop : merge(other, eps)) {
      Level own = stop.onThis ? stop.thisChain : stop.thisChain.opposite();
      if (own == wanted || (own == Level.LEVEL && stop.onThis)) {
        extend(envelope, stop.point, wanted.opposite());
      }
    }
    return new Chain(envelope);
  }

  /** Rounding can put a crossing at the x of its neighbour. Then the outer of the two stays. */
  private static void extend(List<Position> chain, Position point, Level outer) {
    int last = chain.size() - 1;
    if (last < 0 || point.compareX(chain.get(last)) > 0) {
      chain.add(point);
    } else if (Level.of(point.compareY(chain.get(last))) == outer) {
      chain.set(last, point);
    }
  }

  /** The ring, counter-clockwise, around what lies on or above this floor and not above a roof. */
  List<Position> ringUnder(Chain roof, Eps eps) {
    List<Position> ring = new ArrayList<>();
    List<Position> top = new ArrayList<>();
    for (Stop stop : merge(roof, eps)) {
      if (stop.thisChain != Level.ABOVE) {
        (stop.onThis ? ring : top).add(stop.point);
      }
    }
    for (int i = top.size() - 1; i >= 0; i--) {
      ring.add(top.get(i));
    }
    return ring;
  }

  /**
   * Merges two chains over the same range by x. Between two vertices both are straight, so they
   * cross there exactly when their order flips. A point common to both is always listed as on this.
   */
  private List<Stop> merge(Chain other, Eps eps) {
    List<Stop> stops = new ArrayList<>();
    List<Position> others = other.points;
    Level before = Level.LEVEL;
    int i = 0;
    int j = 0;
    while (i < points.size()) {
      Position mine = points.get(i);
      Position theirs = others.get(j);
      int byX = mine.compareX(theirs);
      Level level =
          byX == 0
              ? Level.of(eps.rise(theirs, mine))
              : byX < 0
                  ? level(mine, others.get(j - 1), theirs, eps)
                  : level(theirs, points.get(i - 1), mine, eps).opposite();
      if (level != Level.LEVEL && before == level.opposite()) {
        Position crossing = crossing(points.get(i - 1), mine, others.get(j - 1), theirs, eps);
        stops.add(new Stop(crossing, true, Level.LEVEL));
      }
      if (byX <= 0) {
        stops.add(new Stop(mine, true, level));
        i++;
      }
      if (byX >= 0) {
        stops.add(new Stop(theirs, byX > 0 && level == Level.LEVEL, level));
        j++;
      }
      before = level;
    }
    return stops;
  }

  /** Where the edges pq and ab cross, kept within the range of x that they share. */
  private static Position crossing(Position p, Position q, Position a, Position b, Eps eps) {
    double before = Orientation.determinant(a, b, p);
    double share = before / (before - Orientation.determinant(a, b, q));
    Position point = p.towards(q, share > 0 ? Math.min(share, 1) : 0);
    double x = Math.min(Math.max(point.x(), Math.max(p.x(), a.x())), Math.min(q.x(), b.x()));
    return eps.crossing(new Position(x, point.y()), p, q, a, b);
  }

  /** Where a point lies in relation to an edge that runs left to right. */
  private static Level level(Position point, Position from, Position to, Eps eps) {
    return switch (eps.sideByDistance(from, to, point)) {
      case LEFT -> Level.ABOVE;
      case ON -> Level.LEVEL;
      case RIGHT -> Level.BELOW;
    };
  }
}
