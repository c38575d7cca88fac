package dev.plumbline.floating.index;

import dev.plumbline.floating.geometry.Orientation;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Vertices;

/**
 * The segment that is being followed through the index, and the parts of it that still matter. One
 * instance is aimed again for each segment.
 */
public final class SegmentQuery {
  /** Far more than a few roundings can move a coordinate, as a share of its size. */
  private static final double SLACK = 0x1p-46;

  private final Vertices vertices;
  private Position start;
  private Position end;
  private double margin;

  /** Two boxes that hold all that matters. An edge often survives only at its two tips. */
  private final double[] windows = new double[8];

  public SegmentQuery(Vertices vertices) {
    this.vertices = vertices;
    start = vertices.point(0);
    end = start;
  }

  /** Follows the whole segment between two vertices. */
  public void aim(int from, int to) {
    start = vertices.point(from);
    end = vertices.point(to);
    double size = Math.abs(start.x()) + Math.abs(start.y()) + Math.abs(end.x()) + Math.abs(end.y());
    margin = SLACK * size;
    narrow(0, 1, 0, 1);
  }

  public Position start() {
    return start;
  }

  public Position end() {
    return end;
  }

  public Vertices vertices() {
    return vertices;
  }

  /** Where the line through two points cuts the segment, whose ends are on opposite sides. */
  public double cut(Position a, Position b) {
    return Orientation.crossing(a, b, start, end);
  }

  /** From now on only these two spans matter. */
  public void narrow(double from, double to, double secondFrom, double secondTo) {
    setRange(0, start.x(), end.x(), from, to);
    setRange(1, start.y(), end.y(), from, to);
    setRange(4, start.x(), end.x(), secondFrom, secondTo);
    setRange(5, start.y(), end.y(), secondFrom, secondTo);
  }

  private void setRange(int at, double p, double q, double first, double last) {
    windows[at] = p + (p < q ? first : last) * (q - p) - margin;
    windows[at + 2] = p + (p < q ? last : first) * (q - p) + margin;
  }

  /** False only if the box surely has no point of what matters. */
  boolean mayTouch(double[] boxes, int box) {
    return !(windowMisses(0, boxes, box) && windowMisses(4, boxes, box)) && !lineMisses(boxes, box);
  }

  private boolean windowMisses(int window, double[] boxes, int box) {
    return windows[window] > boxes[box + 2]
        || windows[window + 2] < boxes[box]
        || windows[window + 1] > boxes[box + 3]
        || windows[window + 3] < boxes[box + 1];
  }

  /** Whether the box's corners are all clearly on one side of the segment's line. */
  private boolean lineMisses(double[] boxes, int box) {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    double low = dx * (boxes[box + (dx > 0 ? 1 : 3)] - start.y());
    double high = dx * (boxes[box + (dx > 0 ? 3 : 1)] - start.y());
    double near = dy * (boxes[box + (dy > 0 ? 0 : 2)] - start.x());
    double far = dy * (boxes[box + (dy > 0 ? 2 : 0)] - start.x());
    double doubt = margin * (Math.abs(dx) + Math.abs(dy));
    return low - far > doubt || near - high > doubt;
  }
}
