package dev.plumbline.exact;

/**
 * The segment that is being followed through the index, and the parts of it that still matter. One
 * instance serves one thread, and is aimed again for each segment.
 */
final class Probe {
  /** Windows on less than this share of the segment are worth trying before the segment itself. */
  private static final double NARROW = 0.25;

  private final Predicates predicates;
  private final Vertices vertices;
  private int start;
  private int end;
  private double px;
  private double py;
  private double qx;
  private double qy;

  /** Two boxes that hold all that matters. An edge often survives only at its two tips. */
  private final double[] windows = new double[8];

  private boolean twoWindows;
  private boolean narrowed;
  private final int[] stack = new int[Integer.SIZE];

  Probe(Predicates predicates) {
    this.predicates = predicates;
    vertices = predicates.vertices();
  }

  /** Follows the whole segment between two vertices. */
  void aim(int start, int end) {
    this.start = start;
    this.end = end;
    px = vertices.x(start);
    py = vertices.y(start);
    qx = vertices.x(end);
    qy = vertices.y(end);
    narrow(Cut.START, Cut.END);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Scratch space for the tree that is being searched. */
  int[] stack() {
    return stack;
  }

  Predicates predicates() {
    return predicates;
  }

  /** Where the line through two vertices cuts the segment, whose ends are on opposite sides. */
  Cut cut(int a, int b) {
    return predicates.cut(a, b, start, end);
  }

  int compare(Cut first, Cut second) {
    return predicates.compare(first, second, start, end);
  }

  /** From now on only this span matters. */
  void narrow(Cut from, Cut to) {
    setWindow(0, from, to);
    twoWindows = false;
    narrowed = to.estimate - from.estimate < NARROW;
  }

  /** From now on only these two spans matter. */
  void narrow(Cut from, Cut to, Cut secondFrom, Cut secondTo) {
    setWindow(0, from, to);
    setWindow(4, secondFrom, secondTo);
    twoWindows = true;
    narrowed = to.estimate - from.estimate + secondTo.estimate - secondFrom.estimate < NARROW;
  }

  private void setWindow(int window, Cut from, Cut to) {
    double first = from.estimate > from.error ? from.estimate - from.error : 0;
    double last = to.estimate + to.error < 1 ? to.estimate + to.error : 1;
    setRange(window, px, qx, first, last);
    setRange(window + 1, py, qy, first, last);
  }

  private void setRange(int at, double p, double q, double first, double last) {
    double margin = Filter.positionError(p, q);
    if (margin == Double.POSITIVE_INFINITY) {
      windows[at] = Math.min(Filter.below(p), Filter.below(q));
      windows[at + 2] = Math.max(Filter.above(p), Filter.above(q));
      return;
    }
    windows[at] = p + (p < q ? first : last) * (q - p) - margin;
    windows[at + 2] = p + (p < q ? last : first) * (q - p) + margin;
  }

  /** False only if the box surely has no point of what matters. */
  boolean mayTouch(double[] boxes, int box) {
    for (int window = twoWindows ? 4 : 0; window >= 0; window -= 4) {
      if (windows[window] <= boxes[box + 2]
          && windows[window + 2] >= boxes[box]
          && windows[window + 1] <= boxes[box + 3]
          && windows[window + 3] >= boxes[box + 1]) {
        return Filter.sideOfBox(px, py, qx, qy, boxes, box) == Filter.Sign.UNSURE;
      }
    }
    return false;
  }

  /** True only if all that matters is surely outside the convex polygon with these corners. */
  boolean isClearOf(int first, int end) {
    return narrowed && isClearOf(first, end, 0) && (!twoWindows || isClearOf(first, end, 4));
  }

  private boolean isClearOf(int first, int end, int window) {
    for (int b = first, a = end - 1; b < end; a = b++) {
      Filter.Sign sign =
          Filter.sideOfBox(
              vertices.x(a), vertices.y(a), vertices.x(b), vertices.y(b), windows, window);
      if (sign == Filter.Sign.NEGATIVE) {
        return true;
      }
    }
    return false;
  }
}
