package dev.plumbline.floating;

import java.util.List;

/** A closed convex set: what convex shapes have in common. */
public sealed interface Region {
  /** Returns the corners: none, one, two, or three and more. */
  List<Point> vertices();

  /** No point at all. */
  record Empty() implements Region {
    @Override
    public List<Point> vertices() {
      return List.of();
    }
  }

  /**
   * A single point.
   *
   * @param point the point
   */
  record Vertex(Point point) implements Region {
    @Override
    public List<Point> vertices() {
      return List.of(point);
    }
  }

  /**
   * A straight piece of a line.
   *
   * @param from one end
   * @param to the other end
   */
  record Segment(Point from, Point to) implements Region {
    @Override
    public List<Point> vertices() {
      return List.of(from, to);
    }
  }

  /**
   * A convex polygon.
   *
   * @param vertices its corners, counter-clockwise from the lowest of the leftmost, no three on a
   *     line
   */
  record Area(List<Point> vertices) implements Region {
    /** Copies the list. */
    public Area {
      vertices = List.copyOf(vertices);
    }
  }
}
