package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.parallel.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A region with rounded vertices that is still valid.
 *
 * <p>Each vertex goes to its nearest allowed point, and the edges are linked again, which is an
 * exact test of them. Only if that fails are they snap-rounded.
 *
 * @param faces the rounded region
 * @param lostThinParts whether something thinner than a step collapsed
 * @param validAsDoubles whether it is also known to be valid when each coordinate is read as a
 *     double
 */
public record Rounding(Faces faces, boolean lostThinParts, boolean validAsDoubles) {
  /** A decimal of so many digits comes back unchanged from a double. */
  private static final int SAFE_DIGITS = 15;

  /**
   * Rounds to multiples of a step. A reader may go on to round those to doubles. If that would
   * break the shape, it is snapped once more, which puts a vertex into each edge that passes close;
   * and that is kept if it helps.
   */
  public static Rounding toMultiples(Faces exact, Ratio step, Workers workers) {
    Grid grid = new Grid(step, step);
    Segments edges = exact.edges();
    Faces rounded =
        Faces.link(edges.moved(grid::nearest, workers), workers)
            .orElseGet(() -> linkSnapped(snapper(edges, grid, workers).routes(), workers));
    boolean lost = hasLost(exact, rounded);
    if (survivesAsDoubles(rounded, workers)) {
      return new Rounding(rounded, lost, true);
    }
    Faces again = linkSnapped(snapper(rounded.edges(), grid, workers).routes(), workers);
    return survivesAsDoubles(again, workers)
        ? new Rounding(again, lost || hasLost(rounded, again), true)
        : new Rounding(rounded, lost, false);
  }

  /**
   * Rounds to doubles. Snapping needs cells of one size, so it takes the spacing of doubles at the
   * largest coordinate. Each cell then gives way to the double nearest to a vertex in it, if that
   * is valid too, so that vertices far from the trouble stay the nearest.
   *
   * @throws ArithmeticException if a coordinate is beyond every double
   */
  public static Rounding toDoubles(Faces exact, Workers workers) {
    Segments edges = exact.edges();
    Segments nearest = edges.moved(Rounding::nearestDoubles, workers);
    Faces rounded =
        Faces.link(nearest, workers).orElseGet(() -> snapToDoubles(edges, nearest, workers));
    return new Rounding(rounded, hasLost(exact, rounded), true);
  }

  private static Faces snapToDoubles(Segments edges, Segments nearest, Workers workers) {
    double stepX = 0;
    double stepY = 0;
    for (Position point : nearest.points()) {
      stepX = Math.max(stepX, Math.ulp(point.doubleX()));
      stepY = Math.max(stepY, Math.ulp(point.doubleY()));
    }
    SnapRounder snapper = snapper(edges, new Grid(Ratio.of(stepX), Ratio.of(stepY)), workers);
    Segments routes = snapper.routes();
    Segments throughVertices = new Segments(snapper.firstVertices(), routes.ends());
    return Faces.link(throughVertices.moved(Rounding::nearestDoubles, workers), workers)
        .orElseGet(() -> linkSnapped(routes, workers));
  }

  /**
   * Rounds only the coordinates whose decimals never end, to so many significant digits, or twice
   * as many until nothing is merged or lost. A small enough move changes nothing, so that ends.
   */
  public static Faces toDecimals(Faces exact, int leastDigits, Workers workers) {
    Segments edges = exact.edges();
    for (int digits = leastDigits; ; digits = Math.multiplyExact(digits, 2)) {
      MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
      Segments moved =
          edges.moved(
              p -> Position.of(decimal(p.xRatio(), context), decimal(p.yRatio(), context)),
              workers);
      Optional<Faces> rounded = linkAlike(moved, exact, workers);
      if (rounded.isPresent()) {
        return rounded.get();
      }
    }
  }

  private static BigDecimal decimal(Ratio value, MathContext context) {
    return value.toDecimal().orElseGet(() -> value.round(context));
  }

  /**
   * The polygons in canonical form, but for one thing. A ring keeps a vertex where another touches
   * it, unless its side is as straight in doubles as in decimals: else the two could come to cross.
   */
  public List<Position[][]> polygons() {
    return faces.polygons(
        (before, touch, after) ->
            before.compareX(after) != 0
                && before.compareY(after) != 0
                && !(isShort(before) && isShort(touch) && isShort(after)));
  }

  /** Whether the point is a pair of doubles, and their shortest texts are exact. */
  private static boolean isShort(Position point) {
    return isInRange(point)
        && nearestDoubles(point).equals(point)
        && new BigDecimal(point.doubleX()).precision() <= SAFE_DIGITS
        && new BigDecimal(point.doubleY()).precision() <= SAFE_DIGITS;
  }

  private static SnapRounder snapper(Segments edges, Grid grid, Workers workers) {
    workers.tuning().took(Shortcut.SNAP_ROUNDING);
    return new SnapRounder(edges, grid, workers);
  }

  private static Faces linkSnapped(Segments routes, Workers workers) {
    return Faces.link(routes, workers)
        .orElseThrow(() -> new IllegalStateException("snap-rounded edges do not link"));
  }

  /** A ring that shrinks to a point of another leaves no trace but in the count. */
  private static boolean hasLost(Faces before, Faces after) {
    return after.hasCollapsed() || after.structure().rings() < before.structure().rings();
  }

  /** Links the moved edges of some faces; empty if anything has crossed, merged or parted. */
  private static Optional<Faces> linkAlike(Segments moved, Faces before, Workers workers) {
    return Faces.link(moved, workers)
        .filter(after -> !after.hasCollapsed() && after.nodeCount() == moved.points().length)
        .filter(after -> after.structure().equals(before.structure()));
  }

  private static boolean survivesAsDoubles(Faces faces, Workers workers) {
    Segments edges = faces.edges();
    if (!Arrays.stream(edges.points()).allMatch(Rounding::isInRange)) {
      return false;
    }
    Segments read = edges.moved(Rounding::nearestDoubles, workers);
    return Arrays.equals(read.points(), edges.points())
        || linkAlike(read, faces, workers).isPresent();
  }

  private static boolean isInRange(Position point) {
    return Double.isFinite(point.doubleX()) && Double.isFinite(point.doubleY());
  }

  private static Position nearestDoubles(Position point) {
    double x = point.doubleX();
    double y = point.doubleY();
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      throw new ArithmeticException("a coordinate of the result is too large for a double");
    }
    return Position.of(x, y);
  }
}
