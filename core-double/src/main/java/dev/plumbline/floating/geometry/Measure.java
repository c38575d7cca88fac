package dev.plumbline.floating.geometry;

/** What a directed edge of a boundary adds to a total. A piece of it adds its share of that. */
public enum Measure {
  /** The signed area of the triangle between the edge and an origin. */
  AREA,
  /** The edge's length. */
  LENGTH;

  public double of(Position from, Position to, Position origin) {
    return this == AREA ? Orientation.determinant(from, to, origin) / 2 : from.distanceTo(to);
  }
}
