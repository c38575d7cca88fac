package dev.plumbline.exact;

/** Thrown for a polygon that covers some point more than once, or fewer than zero times. */
public final class InvalidPolygonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Point point;

  InvalidPolygonException(String fault, Point point) {
    super(fault + " at " + point);
    this.point = point;
  }

  /** Returns a point of the polygon's rings that touches the part at fault. */
  public Point point() {
    return point;
  }
}
