package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Filter;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Threshold;

/**
 * The segment that is being followed through the index, and the parts of it that still matter. One
 * instance serves one thread, and is aimed again for each segment.
 */
public final class SegmentQuery {
  private final Predicates predicates;
  private final Vertices vertices;

  /** Windows on less than this share of the segment are worth trying before the segment itself. */
  private final double narrow;

  private int start;
  private int end;
  private double px;
  private double py;
  private double qx;
  private double qy;

  /** Two boxes that hold all that matters. An edge often survives only at its two tips. */
  private final Boxes windows = new Boxes(2);

  private boolean twoWindows;
  private boolean narrowed;

  public SegmentQuery(Predicates predicates) {
    this.predicates = predicates;
    vertices = predicates.vertices();
    narrow = 1 - predicates.tuning().get(Threshold.GONE_PERCENT_FOR_WINDOWS) / 100.0;
  }

  /** Follows the whole segment between two vertices. */
  public void aim(int start, int end) {
    this.start = start;
    this.end = end;
    px = vertices.x(start);
    py = vertices.y(start);
    qx = vertices.x(end);
    qy = vertices.y(end);
    narrow(Cut.START, Cut.END);
  }

  /** Lets all of a box matter, and no line: a segment of no length has nothing on either side. */
  void cover(Boxes boxes, int box) {
    px = 0;
    py = 0;
    qx = 0;
    qy = 0;
    for (int bound = Boxes.LEFT; bound <= Boxes.TOP; bound++) {
      windows.set(0, bound, boxes.get(box, bound));
    }
    twoWindows = false;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Predicates predicates() {
    return predicates;
  }

  /** Where the line through two vertices cuts the segment, whose ends are on opposite sides. */
  public Cut cut(int a, int b) {
    return predicates.cut(a, b, start, end);
  }

  public int compare(Cut first, Cut second) {
    return predicates.compare(first, second);
  }

  /** From now on only this span matters. */
  public void narrow(Cut from, Cut to) {
    setWindow(0, from, to);
    twoWindows = false;
    narrowed = to.estimate - from.estimate < narrow;
  }

  /** From now on only these two spans matter. */
  public void narrow(Cut from, Cut to, Cut secondFrom, Cut secondTo) {
    setWindow(0, from, to);
    setWindow(1, secondFrom, secondTo);
    twoWindows = true;
    narrowed = to.estimate - from.estimate + secondTo.estimate - secondFrom.estimate < narrow;
  }

  private void setWindow(int window, Cut from, Cut to) {
    double first = from.least();
    double last = to.most();
    setRange(window, Boxes.LEFT, Boxes.RIGHT, px, qx, first, last);
    setRange(window, Boxes.BOTTOM, Boxes.TOP, py, qy, first, last);
  }

  private void setRange(
      int window, int lower, int upper, double p, double q, double first, double last) {
    double margin = Filter.positionError(p, q);
    if (margin == Double.POSITIVE_INFINITY) {
      windows.set(window, lower, Math.min(Filter.below(p), Filter.below(q)));
      windows.set(window, upper, Math.max(Filter.above(p), Filter.above(q)));
      return;
    }
    windows.set(window, lower, p + (p < q ? first : last) * (q - p) - margin);
    windows.set(window, upper, p + (p < q ? last : first) * (q - p) + margin);
  }

  /** False only if the box surely has no point of what matters. */
  boolean mayTouch(Boxes boxes, int box) {
    return (windows.meets(0, boxes, box) || (twoWindows && windows.meets(1, boxes, box)))
        && boxes.sideOf(box, px, py, qx, qy) == Filter.Sign.UNSURE;
  }

  /** True only if all that matters is surely outside the convex polygon with these corners. */
  public boolean isClearOf(int first, int end) {
    return narrowed && isClearOf(first, end, 0) && (!twoWindows || isClearOf(first, end, 1));
  }

  private boolean isClearOf(int first, int end, int window) {
    for (int b = first, a = end - 1; b < end; a = b++) {
      Filter.Sign sign =
          windows.sideOf(window, vertices.x(a), vertices.y(a), vertices.x(b), vertices.y(b));
      if (sign == Filter.Sign.NEGATIVE) {
        return true;
      }
    }
    return false;
  }
}
