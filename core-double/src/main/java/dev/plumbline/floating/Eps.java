package dev.plumbline.floating;

import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Observer.Recipe;
import dev.plumbline.floating.internal.Question;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tolerance, and every comparison that is made with it.
 *
 * <p>A caller hands in the value that it computed and the points that it came from. The points are
 * for an {@link Observer}, which can work out the true answer from them. Without one, a question
 * costs its comparison and a test for null.
 */
final class Eps {
  private final double eps;
  private final @Nullable Observer observer;

  /** Under the least double only zero is "less than eps", which is what an eps of 0 should mean. */
  Eps(double eps, @Nullable Observer observer) {
    this.eps = Math.max(eps, Double.MIN_VALUE);
    this.observer = observer;
  }

  /** The tolerance as a share of some length. */
  Eps times(double length) {
    return new Eps(eps * length, observer);
  }

  boolean isFlat(double twiceArea, Point[][] rings) {
    int sign = sign(twiceArea, eps);
    if (observer != null) {
      sign = observer.decide(Question.FLAT, twiceArea, eps, sign, Ring.edgeEnds(rings));
    }
    return sign == 0;
  }

  boolean isVertical(Point a, Point b) {
    return ask(Question.VERTICAL, b.x() - a.x(), a, b) == 0;
  }

  boolean isHorizontal(Point a, Point b) {
    return ask(Question.HORIZONTAL, b.y() - a.y(), a, b) == 0;
  }

  /** The sign of b.y - a.y. */
  int rise(Point a, Point b) {
    return ask(Question.RISE, b.y() - a.y(), a, b);
  }

  boolean isFurtherRight(Point b, Point a) {
    double gap = b.x() - a.x();
    int sign = strictSign(gap);
    return (observer == null ? sign : observer.decide(Question.FURTHER_RIGHT, gap, eps, sign, a, b))
        > 0;
  }

  boolean areOverlapping(double width, Edge s, Edge t) {
    return ask(Question.OVERLAPPING, width, strictSign(width), s, t, null, null) > 0;
  }

  boolean areParallel(double cross, Edge s, Edge t) {
    return ask(Question.PARALLEL, cross, sign(cross, eps), s, t, null, null) == 0;
  }

  boolean areCollinear(double cross, Edge s, Edge t) {
    return ask(Question.COLLINEAR, cross, sign(cross, eps), s, t, null, null) == 0;
  }

  /** Whether the share of s at which the line of t meets it is in [0, 1]. */
  boolean isWithin(double u, Edge s, Edge t) {
    return ask(Question.BEFORE_START, u, strictSign(u), s, t, null, null) >= 0
        && ask(Question.BEYOND_END, u - 1, strictSign(u - 1), s, t, null, null) <= 0;
  }

  /** Whether the point where the two lines meet is on t. */
  boolean isOnSegment(double dot, Edge s, Edge t, Point meeting) {
    return ask(Question.OFF_SEGMENT, dot, sign(dot, eps), s, t, meeting, null) <= 0;
  }

  /** Whether t is below s at the x of a point. */
  boolean isBelow(double gap, Edge s, Edge t, Point at) {
    return ask(Question.BELOW, gap, strictSign(gap), s, t, at, null) < 0;
  }

  /** Whether two edges have one height in the middle of a stripe. */
  boolean areCoincident(double gap, Edge s, Edge t, Point left, Point right) {
    return ask(Question.COINCIDENT, gap, sign(gap, eps), s, t, left, right) == 0;
  }

  /**
   * The side of the line from a to b on which c lies. Here eps settles nothing: a determinant that
   * is within that share of its two products is in doubt, and is worked out with care.
   */
  Side side(Point a, Point b, Point c) {
    double left = (b.x() - a.x()) * (c.y() - a.y());
    double right = (b.y() - a.y()) * (c.x() - a.x());
    boolean doubtful = Math.abs(left - right) < eps * (Math.abs(left) + Math.abs(right));
    return side(doubtful ? Orientation.determinant(a, b, c) : left - right, 0, a, b, c);
  }

  /** The side of the line from a to b on which c lies; ON if it is within a distance eps. */
  Side sideByDistance(Point a, Point b, Point c) {
    double length = Math.abs(b.x() - a.x()) + Math.abs(b.y() - a.y());
    return side(Orientation.determinant(a, b, c), eps * length, a, b, c);
  }

  /** Passes on the point at which the lines ab and cd were found to meet. */
  Point crossing(Point point, Point a, Point b, Point c, Point d) {
    return observer == null ? point : announce(observer, point, Recipe.CROSSING, a, b, c, d);
  }

  /** Passes on the point of the line ab that was found at the x of c. */
  Point plumb(Point point, Point a, Point b, Point c) {
    return observer == null ? point : announce(observer, point, Recipe.PLUMB, a, b, c);
  }

  Point mirrored(Point a) {
    Point point = new Point(a.y(), a.x());
    return observer == null ? point : announce(observer, point, Recipe.MIRRORED, a);
  }

  Point moved(Point a, Point origin) {
    Point point = new Point(a.x() - origin.x(), a.y() - origin.y());
    return observer == null ? point : announce(observer, point, Recipe.MOVED, a);
  }

  Point scaled(Point a, int exponent) {
    Point point = new Point(Math.scalb(a.x(), exponent), Math.scalb(a.y(), exponent));
    return observer == null ? point : announce(observer, point, Recipe.MOVED, a);
  }

  private static Point announce(Observer observer, Point point, Recipe recipe, Point... from) {
    observer.built(point, recipe, from);
    return point;
  }

  /** Notes that a part of the edge ab went into a result. */
  void counted(Point a, Point b, double from, double to) {
    if (observer != null) {
      observer.counted(a, b, from, to);
    }
  }

  private Side side(double determinant, double tolerance, Point a, Point b, Point c) {
    int sign = determinant == 0 ? 0 : sign(determinant, tolerance);
    return Side.of(
        observer == null
            ? sign
            : observer.decide(Question.SIDE, determinant, tolerance, sign, a, b, c));
  }

  /** Zero if the value is less than the tolerance in size. */
  private static int sign(double value, double tolerance) {
    return Math.abs(value) < tolerance ? 0 : value < 0 ? -1 : 1;
  }

  /** Zero unless the value is more than eps in size. */
  private int strictSign(double value) {
    return value > eps ? 1 : value < -eps ? -1 : 0;
  }

  private int ask(Question question, double value, Point a, Point b) {
    int sign = sign(value, eps);
    return observer == null ? sign : observer.decide(question, value, eps, sign, a, b);
  }

  private int ask(
      Question question,
      double value,
      int sign,
      Edge s,
      Edge t,
      @Nullable Point e,
      @Nullable Point f) {
    if (observer == null) {
      return sign;
    }
    Point[] points = {s.left(), s.right(), t.left(), t.right(), e, f};
    int count = e == null ? 4 : f == null ? 5 : 6;
    return observer.decide(question, value, eps, sign, Arrays.copyOf(points, count));
  }
}
