package dev.plumbline.exact;

import org.jspecify.annotations.Nullable;

/**
 * A place on an edge, as a share of the way from its start (0) to its end (1).
 *
 * <p>A cut is born as a double with an error bound. Most are compared a few times and dropped, so
 * the exact share is worked out only when a comparison is too close, or a result needs it.
 */
final class Cut {
  static final Cut START = new Cut(0, 0, 1, Ratio.ZERO);
  static final Cut END = new Cut(1, 1, 0, Ratio.ONE);

  private static final int NO_VERTEX = -1;
  private static final long UNKNOWN = -1;
  private static final long TOO_LARGE = -2;

  /** The share is within {@link #error} of this. */
  final double estimate;

  final double error;

  // The line through these two vertices crosses the edge here.
  private final int a;
  private final int b;

  // The share is before / (before + after), where these two fit.
  private long before = UNKNOWN;
  private long after;

  private @Nullable Ratio share;

  /** The cut made by the line through vertices a and b. */
  Cut(int a, int b, double estimate, double error) {
    this.a = a;
    this.b = b;
    this.estimate = estimate;
    this.error = error;
  }

  private Cut(double estimate, long before, long after, Ratio share) {
    this(NO_VERTEX, NO_VERTEX, estimate, Filter.shareError(1, 0, 0));
    this.before = before;
    this.after = after;
    this.share = share;
  }

  /** The cut at a share that is already known. */
  static Cut at(Ratio share) {
    return new Cut(share.toDouble(), TOO_LARGE, 0, share);
  }

  /** Whether {@link #compareInt128} can take this cut of the edge from p to q. */
  boolean fitsLongs(Vertices vertices, int p, int q) {
    if (before == UNKNOWN) {
      Point from = vertices.point(a);
      Point to = vertices.point(b);
      long atStart = Orientation.smallSize(from, to, vertices.point(p));
      after = Orientation.smallSize(from, to, vertices.point(q));
      before = atStart < 0 || after < 0 ? TOO_LARGE : atStart;
    }
    return before >= 0;
  }

  int compareInt128(Cut other) {
    return Int128.compareProducts(before, other.after, other.before, after);
  }

  /** The exact share of the edge from p to q. */
  Ratio share(Vertices vertices, int p, int q) {
    if (share == null) {
      share =
          fitsLongs(vertices, p, q)
              ? Ratio.of(before, before + after)
              : Orientation.crossing(
                  vertices.point(a), vertices.point(b), vertices.point(p), vertices.point(q));
    }
    return share;
  }
}
