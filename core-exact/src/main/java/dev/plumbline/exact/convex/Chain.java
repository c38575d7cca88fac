package dev.plumbline.exact.convex;

import dev.plumbline.exact.geometry.Orientation;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.number.Ratio;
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

  /** The part from the x of one point to the x of another, both within this chain's range. */
  Chain between(Position left, Position right) {
    List<Position> part = new ArrayList<>();
    part.add(at(left));
    for (Position point : points) {
      if (point.compareX(left) > 0 && point.compareX(right) < 0) {
        part.add(point);
      }
    }
    if (right.compareX(left) > 0) {
      part.add(at(right));
    }
    return new Chain(part);
  }

  /** The point of this chain that has the x of the given one. */
  private Position at(Position column) {
    int i = 0;
    while (points.get(i).compareX(column) < 0) {
      i++;
    }
    Position to = points.get(i);
    if (to.compareX(column) == 0) {
      return to;
    }
    Position from = points.get(i - 1);
    Ratio run = to.xRatio().subtract(from.xRatio());
    return from.towards(to, column.xRatio().subtract(from.xRatio()).divide(run));
  }

  /** One place where two chains were compared: a vertex of one, of both, or their crossing. */
  private record Stop(Position point, boolean onThis, Level thisChain) {}

  /** The lower (BELOW) or upper (ABOVE) envelope of two chains over the same range of x. */
  Chain envelope(Chain other, Level wanted) {
    List<Position> envelope = new ArrayList<>();
    for (Stop stop : merge(other)) {
      Level own = stop.onThis ? stop.thisChain : stop.thisChain.opposite();
      if (own == wanted || (own == Level.LEVEL && stop.onThis)) {
        envelope.add(stop.point);
      }
    }
    return new Chain(envelope);
  }

  /** The ring, counter-clockwise, around what lies on or above this floor and not above a roof. */
  Position[] ringUnder(Chain roof) {
    List<Position> ring = new ArrayList<>();
    List<Position> top = new ArrayList<>();
    for (Stop stop : merge(roof)) {
      if (stop.thisChain != Level.ABOVE) {
        (stop.onThis ? ring : top).add(stop.point);
      }
    }
    for (int i = top.size() - 1; i >= 0; i--) {
      ring.add(top.get(i));
    }
    return ring.toArray(new Position[0]);
  }

  /**
   * Merges two chains over the same range by x. Between two vertices both are straight, so they
   * cross there exactly when their order flips. A point common to both is always listed as on this.
   */
  private List<Stop> merge(Chain other) {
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
              ? Level.of(mine.compareY(theirs))
              : byX < 0
                  ? level(mine, others.get(j - 1), theirs)
                  : level(theirs, points.get(i - 1), mine).opposite();
      if (level != Level.LEVEL && before == level.opposite()) {
        Position start = points.get(i - 1);
        Ratio share = Orientation.crossing(others.get(j - 1), theirs, start, mine);
        stops.add(new Stop(start.towards(mine, share), true, Level.LEVEL));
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

  /** Where a point lies in relation to an edge that runs left to right. */
  private static Level level(Position point, Position from, Position to) {
    return switch (Orientation.side(from, to, point)) {
      case LEFT -> Level.ABOVE;
      case ON -> Level.LEVEL;
      case RIGHT -> Level.BELOW;
    };
  }
}
