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
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A region with rounded vertices that is still valid.
 *
 * <p>Each vertex goes to its nearest allowed point. Unless the rings are then seen to keep apart,
 * the edges are linked again, which is an exact test of them. Only if that fails are they
 * snap-rounded: first those that meet, and then all.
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
    return exact
        .movedApart(grid::nearest, workers)
        .filter(rounded -> isAlikeAsDoubles(rounded, workers))
        .map(rounded -> new Rounding(rounded, false, true))
        .orElseGet(() -> toMultiples(exact.linked(workers), grid, workers));
  }

  private static boolean isAlikeAsDoubles(Faces faces, Workers workers) {
    try {
      return movedAlike(faces, BinaryFormat.DOUBLE::nearest, workers).isPresent();
    } catch (ArithmeticException beyondDoubles) {
      return false;
    }
  }

  private static Rounding toMultiples(LinkedFaces exact, Grid grid, Workers workers) {
    Segments edges = exact.edges();
    Segments nearest = edges.moved(grid::nearest, workers);
    LinkedFaces rounded =
        LinkedFaces.link(nearest, workers)
            .or(
                () ->
                    LocalSnapping.of(edges, nearest)
                        .flatMap(few -> few.link(grid, SnapRounder::routes, workers)))
            .orElseGet(() -> linkSnapped(snapper(edges, grid, workers).routes(), workers));
    boolean lost = hasLost(exact, rounded);
    if (survivesAsDoubles(rounded, workers)) {
      return new Rounding(rounded, lost, true);
    }
    LinkedFaces again = linkSnapped(snapper(rounded.edges(), grid, workers).routes(), workers);
    return survivesAsDoubles(again, workers)
        ? new Rounding(again, lost || hasLost(rounded, again), true)
        : new Rounding(rounded, lost, false);
  }

  /**
   * Rounds to doubles or floats. Snapping needs cells of one size, so it takes their spacing at the
   * largest coordinate. Each cell then gives way to the number nearest to a vertex in it, if that
   * is valid too, so that vertices far from the trouble stay the nearest.
   *
   * @throws ArithmeticException if a coordinate is beyond all such numbers
   */
  public static Rounding toBinary(Faces exact, BinaryFormat format, Workers workers) {
    return exact
        .movedApart(format::nearest, workers)
        .map(rounded -> new Rounding(rounded, false, true))
        .orElseGet(() -> linkAsBinary(exact.linked(workers), format, workers));
  }

  private static Rounding linkAsBinary(LinkedFaces exact, BinaryFormat format, Workers workers) {
    Segments edges = exact.edges();
    Segments nearest = edges.moved(format::nearest, workers);
    LinkedFaces rounded =
        LinkedFaces.link(nearest, workers)
            .orElseGet(() -> snapToBinary(edges, nearest, format, workers));
    return new Rounding(rounded, hasLost(exact, rounded), true);
  }

  private static LinkedFaces snapToBinary(
      Segments edges, Segments nearest, BinaryFormat format, Workers workers) {
    double stepX = 0;
    double stepY = 0;
    for (Position point : nearest.points()) {
      stepX = Math.max(stepX, format.spacing(point.doubleX()));
      stepY = Math.max(stepY, format.spacing(point.doubleY()));
    }
    Grid grid = new Grid(Ratio.of(stepX), Ratio.of(stepY));
    Function<SnapRounder, Segments> routes =
        snapper -> snapper.routesThroughVertices(format::nearest);
    return LocalSnapping.of(edges, nearest)
        .flatMap(few -> few.link(grid, routes, workers))
        .orElseGet(
            () -> {
              SnapRounder all = snapper(edges, grid, workers);
              return LinkedFaces.link(routes.apply(all), workers)
                  .orElseGet(() -> linkSnapped(all.routes(), workers));
            });
  }

  /**
   * Rounds only the coordinates whose decimals never end, to so many significant digits, or twice
   * as many until nothing is merged or lost. A small enough move changes nothing, so that ends.
   */
  public static Faces toDecimals(Faces exact, int leastDigits, Workers workers) {
    for (int digits = leastDigits; ; digits = Math.multiplyExact(digits, 2)) {
      MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
      UnaryOperator<Position> move =
          p ->
              p.isDecimal()
                  ? p
                  : Position.of(decimal(p.xRatio(), context), decimal(p.yRatio(), context));
      Optional<Faces> rounded =
          movedAlike(exact, move, workers)
              .or(
                  () -> {
                    LinkedFaces linked = exact.linked(workers);
                    return linkAlike(linked.edges().moved(move, workers), linked, workers);
                  });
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
    if (!(faces instanceof LinkedFaces linked)) {
      return faces.polygons();
    }
    return linked.polygons(
        (before, touch, after) ->
            before.compareX(after) != 0
                && before.compareY(after) != 0
                && !(isShort(before) && isShort(touch) && isShort(after)));
  }

  /** Whether the point is a pair of doubles, and their shortest texts are exact. */
  private static boolean isShort(Position point) {
    return isInRange(point)
        && BinaryFormat.DOUBLE.nearest(point).equals(point)
        && new BigDecimal(point.doubleX()).precision() <= SAFE_DIGITS
        && new BigDecimal(point.doubleY()).precision() <= SAFE_DIGITS;
  }

  private static SnapRounder snapper(Segments edges, Grid grid, Workers workers) {
    workers.tuning().took(Shortcut.SNAP_ROUNDING);
    return new SnapRounder(edges, grid, workers);
  }

  private static LinkedFaces linkSnapped(Segments routes, Workers workers) {
    return LinkedFaces.link(routes, workers)
        .orElseThrow(() -> new IllegalStateException("snap-rounded edges do not link"));
  }

  /** A ring that shrinks to a point of another leaves no trace but in the count. */
  private static boolean hasLost(LinkedFaces before, LinkedFaces after) {
    return after.hasCollapsed() || after.structure().rings() < before.structure().rings();
  }

  /** Rings that keep apart are all still there, but a thin one may have become a hole. */
  private static Optional<Faces> movedAlike(
      Faces before, UnaryOperator<Position> move, Workers workers) {
    return before
        .movedApart(move, workers)
        .filter(
            after -> after.equals(before) || after.polygons().size() == before.polygons().size());
  }

  /** Links the moved edges of some faces; empty if anything has crossed, merged or parted. */
  private static Optional<LinkedFaces> linkAlike(
      Segments moved, LinkedFaces before, Workers workers) {
    return LinkedFaces.link(moved, workers)
        .filter(after -> !after.hasCollapsed() && after.nodeCount() == moved.points().length)
        .filter(after -> after.structure().equals(before.structure()));
  }

  private static boolean survivesAsDoubles(LinkedFaces faces, Workers workers) {
    Segments edges = faces.edges();
    if (!Arrays.stream(edges.points()).allMatch(Rounding::isInRange)) {
      return false;
    }
    Segments read = edges.moved(BinaryFormat.DOUBLE::nearest, workers);
    return Arrays.equals(read.points(), edges.points())
        || linkAlike(read, faces, workers).isPresent();
  }

  private static boolean isInRange(Position point) {
    return Double.isFinite(point.doubleX()) && Double.isFinite(point.doubleY());
  }
}
