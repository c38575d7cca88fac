package dev.plumbline.exact;

/**
 * The segment that is being followed through the index, and the parts of it that still matter. One
 * instance serves one thread, and is aimed again for each segment.
 */
final class Probe {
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
    System.arraycopy(windows, 0, windows, 4, 4);
  }

  /** From now on only these two spans matter. */
  void narrow(Cut from, Cut to, Cut secondFrom, Cut secondTo) {
    setWindow(0, from, to);
    setWindow(4, secondFrom, secondTo);
  }

  private void setWindow(int window, Cut from, Cut to) {
    double first = from.estimate > from.error ? from.estimate - from.error : 0;
    double last = to.estimate + to.error < 1 ? to.estimate + to.error : 1;
    setRange(window, px, qx, first, last);
    setRange(window + 1, py, qy, first, last);
  }

  private void setRange(int at, double p, double q, double first, double last) {
    double margin = Filter.positionError(p, q);
    windows[at] = p + (p < q ? first : last) * (q - p) - margin;
    windows[at + 2] = p + (p < q ? last : first) * (q - p) + margin;
  }

  /** False only if the box surely has no point of what matters. */
  boolean mayTouch(double[] boxes, int box) {
    return !(windowMisses(0, boxes, box) && windowMisses(4, boxes, box))
        && !Filter.lineMissesBox(px, py, qx, qy, boxes, box);
  }

  private boolean windowMisses(int window, double[] boxes, int box) {
    return windows[window] > boxes[box + 2]
        || windows[window + 2] < boxes[box]
        || windows[window + 1] > boxes[box + 3]
        || windows[window + 3] < boxes[box + 1];
  }
}
