package dev.plumbline.floating;

/** What a directed edge of a boundary adds to a total. A piece of it adds its share of that. */
enum Measure {
  /** The signed area of the triangle between the edge and an origin. */
  AREA,
  /** The edge's length. */
  LENGTH;

  double of(Point from, Point to, Point origin) {
    return this == AREA ? Orientation.determinant(from, to, origin) / 2 : from.distanceTo(to);
  }
}
