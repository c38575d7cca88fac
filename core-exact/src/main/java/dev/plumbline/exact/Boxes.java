package dev.plumbline.exact;

import java.util.Arrays;
import java.util.List;

/**
 * Numbered boxes in one flat array, each sure to hold its item's true points, and each with a rank
 * that says how early the item should be tried.
 */
final class Boxes {
  /** Doubles for each box: least x, least y, greatest x, greatest y, rank. */
  static final int STRIDE = 5;

  static final int RANK = 4;

  final double[] values;

  Boxes(int count) {
    values = new double[Math.multiplyExact(STRIDE, count)];
  }

  /** The boxes of polygons that have an area, each ranked by a rough value of it. */
  static Boxes of(List<Polygon> polygons, Frame frame, Workers workers) {
    Boxes boxes = new Boxes(polygons.size());
    workers.forRanges(
        polygons.size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            measure(polygons.get(i).outline(), frame, boxes, i);
          }
        });
    return boxes;
  }

  private static void measure(Point[][] outline, Frame frame, Boxes boxes, int box) {
    double originX = frame.x(outline[0][0]);
    double originY = frame.y(outline[0][0]);
    boxes.start(box, originX, originY);
    double area = 0;
    double lastX = originX;
    double lastY = originY;
    for (Point[] ring : outline) {
      for (Point point : ring) {
        double x = frame.x(point);
        double y = frame.y(point);
        boxes.include(box, x, y);
        area += Filter.determinant(originX, originY, lastX, lastY, x, y);
        lastX = x;
        lastY = y;
      }
    }
    boxes.values[STRIDE * box + RANK] = Double.isNaN(area) ? Double.POSITIVE_INFINITY : area / 2;
  }

  int count() {
    return values.length / STRIDE;
  }

  /** Makes a box hold just the true point for which these doubles stand. */
  void start(int box, double x, double y) {
    int at = STRIDE * box;
    values[at] = Filter.below(x);
    values[at + 1] = Filter.below(y);
    values[at + 2] = Filter.above(x);
    values[at + 3] = Filter.above(y);
  }

  /** Grows a box to hold one more point. */
  void include(int box, double x, double y) {
    include(STRIDE * box, x);
    include(STRIDE * box + 1, y);
  }

  private void include(int at, double coordinate) {
    double below = Filter.below(coordinate);
    double above = Filter.above(coordinate);
    values[at] = below < values[at] ? below : values[at];
    values[at + 2] = above > values[at + 2] ? above : values[at + 2];
  }

  /** The one box that holds all. */
  double[] extent() {
    double[] extent = Arrays.copyOf(values, 4);
    for (int at = 0; at < values.length; at += STRIDE) {
      extent[0] = Math.min(extent[0], values[at]);
      extent[1] = Math.min(extent[1], values[at + 1]);
      extent[2] = Math.max(extent[2], values[at + 2]);
      extent[3] = Math.max(extent[3], values[at + 3]);
    }
    return extent;
  }

  /** About how many times the polygons would cover their {@link #extent}. */
  double layers() {
    double area = 0;
    for (int at = RANK; at < values.length; at += STRIDE) {
      area += values[at];
    }
    double[] extent = extent();
    return area / ((extent[2] - extent[0]) * (extent[3] - extent[1]));
  }
}
