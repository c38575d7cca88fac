package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Filter;
import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;

/**
 * Numbered boxes in one flat array, each sure to hold its item's true points, and each with a rank
 * that says how early the item should be tried.
 */
public final class Boxes {
  // The fields of a box. The four bounds come first.
  static final int LEFT = 0;
  static final int BOTTOM = 1;
  static final int RIGHT = 2;
  static final int TOP = 3;
  static final int RANK = 4;
  private static final int FIELDS = 5;

  private final double[] values;

  Boxes(int count) {
    values = new double[Math.multiplyExact(FIELDS, count)];
  }

  /** The boxes of outlines that have an area, each ranked by a rough value of it. */
  public static Boxes of(List<Outline> outlines, Frame frame, Workers workers) {
    Boxes boxes = new Boxes(outlines.size());
    workers.forRanges(
        outlines.size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            boxes.measure(i, outlines.get(i).rings(), frame);
          }
        });
    return boxes;
  }

  private void measure(int box, Position[][] rings, Frame frame) {
    double originX = frame.x(rings[0][0]);
    double originY = frame.y(rings[0][0]);
    start(box, originX, originY);
    double area = 0;
    double lastX = originX;
    double lastY = originY;
    for (Position[] ring : rings) {
      for (Position point : ring) {
        double x = frame.x(point);
        double y = frame.y(point);
        include(box, x, y);
        area += Filter.determinant(originX, originY, lastX, lastY, x, y);
        lastX = x;
        lastY = y;
      }
    }
    set(box, RANK, Double.isNaN(area) ? Double.POSITIVE_INFINITY : area / 2);
  }

  int count() {
    return values.length / FIELDS;
  }

  double get(int box, int field) {
    return values[FIELDS * box + field];
  }

  void set(int box, int field, double value) {
    values[FIELDS * box + field] = value;
  }

  void set(int box, double left, double bottom, double right, double top) {
    set(box, LEFT, left);
    set(box, BOTTOM, bottom);
    set(box, RIGHT, right);
    set(box, TOP, top);
  }

  double width(int box) {
    return get(box, RIGHT) - get(box, LEFT);
  }

  double height(int box) {
    return get(box, TOP) - get(box, BOTTOM);
  }

  void swap(int a, int b) {
    for (int field = 0; field < FIELDS; field++) {
      double value = get(a, field);
      set(a, field, get(b, field));
      set(b, field, value);
    }
  }

  /** Makes a box hold just the true point for which these doubles stand. */
  void start(int box, double x, double y) {
    set(box, Filter.below(x), Filter.below(y), Filter.above(x), Filter.above(y));
  }

  /** Grows a box to hold one more point. */
  void include(int box, double x, double y) {
    widen(box, LEFT, RIGHT, Filter.below(x), Filter.above(x));
    widen(box, BOTTOM, TOP, Filter.below(y), Filter.above(y));
  }

  private void widen(int box, int lower, int upper, double least, double most) {
    if (least < get(box, lower)) {
      set(box, lower, least);
    }
    if (most > get(box, upper)) {
      set(box, upper, most);
    }
  }

  /** Whether a box of these has a point in common with one of others. */
  boolean meets(int box, Boxes others, int other) {
    double[] theirs = others.values;
    int at = FIELDS * box;
    int otherAt = FIELDS * other;
    return values[at + LEFT] <= theirs[otherAt + RIGHT]
        && values[at + RIGHT] >= theirs[otherAt + LEFT]
        && values[at + BOTTOM] <= theirs[otherAt + TOP]
        && values[at + TOP] >= theirs[otherAt + BOTTOM];
  }

  /** The side of the line from p to q on which all of a box surely lies. */
  Filter.Sign sideOf(int box, double px, double py, double qx, double qy) {
    int at = FIELDS * box;
    return Filter.sideOfBox(
        px,
        py,
        qx,
        qy,
        values[at + LEFT],
        values[at + BOTTOM],
        values[at + RIGHT],
        values[at + TOP]);
  }

  /** The one box that holds all, ranked by the sum of their ranks. */
  Boxes extent() {
    Boxes extent = new Boxes(1);
    extent.set(0, get(0, LEFT), get(0, BOTTOM), get(0, RIGHT), get(0, TOP));
    for (int box = 0; box < count(); box++) {
      extent.widen(0, LEFT, RIGHT, get(box, LEFT), get(box, RIGHT));
      extent.widen(0, BOTTOM, TOP, get(box, BOTTOM), get(box, TOP));
      extent.set(0, RANK, extent.get(0, RANK) + get(box, RANK));
    }
    return extent;
  }

  /** About how many times the outlines would cover the box that holds them all. */
  public double layers() {
    Boxes extent = extent();
    return extent.get(0, RANK) / (extent.width(0) * extent.height(0));
  }
}
