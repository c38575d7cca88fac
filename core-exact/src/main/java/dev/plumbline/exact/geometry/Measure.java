package dev.plumbline.exact.geometry;

import dev.plumbline.exact.geometry.Position.Homogeneous;
import dev.plumbline.exact.number.Int128;
import dev.plumbline.exact.number.Ratio;

/** What a directed edge of a boundary adds to a total. A piece of it adds its share of that. */
public enum Measure {
  /** The signed area of the triangle between the edge and the origin. */
  AREA,
  /** The square of the edge's length, for a sum of roots. */
  SQUARED_LENGTH;

  public Ratio of(Position from, Position to) {
    if (this == AREA && from.isSmall() && to.isSmall()) {
      return new Ratio(
          Int128.subtractProducts(from.x, to.y, from.y, to.x),
          Int128.subtractProducts(from.w, to.w, -from.w, to.w));
    }
    if (this == AREA) {
      Homogeneous p = from.homogeneous();
      Homogeneous q = to.homogeneous();
      return new Ratio(
          p.x().multiply(q.y()).subtract(p.y().multiply(q.x())),
          p.w().multiply(q.w()).shiftLeft(1));
    }
    Ratio dx = to.xRatio().subtract(from.xRatio());
    Ratio dy = to.yRatio().subtract(from.yRatio());
    return dx.multiply(dx).add(dy.multiply(dy));
  }
}
