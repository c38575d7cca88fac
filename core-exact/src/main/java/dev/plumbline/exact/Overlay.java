package dev.plumbline.exact;

import dev.plumbline.exact.clip.Boundary;
import dev.plumbline.exact.clip.Clip;
import dev.plumbline.exact.convex.ConvexIntersection;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Ring;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.number.Quotient;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.outline.Faces;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.plain.Corner;
import dev.plumbline.exact.plain.PlainMethod;
import dev.plumbline.exact.plain.PlainValue;
import dev.plumbline.exact.plain.Rule;
import dev.plumbline.exact.plain.Stripes;
import dev.plumbline.exact.plain.Sweep;
import dev.plumbline.exact.plain.WrittenPolygon;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shapes laid over one another, and what can be measured and made of them.
 *
 * <pre>{@code
 * Shape a = Shape.triangle(0, 0, 4, 0, 0, 4);
 * Shape b = Shape.triangle(1, 1, 5, 1, 1, 5);
 * ExactValue area = Overlay.of(a, b).union();  // 14
 * }</pre>
 *
 * <p>No result depends on the method, the number of threads, or the order of the shapes, except
 * that a difference starts from the first.
 */
public final class Overlay {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private final List<Shape> shapes;
  private final Method method;
  private final int threads;
  private final DoubleConsumer progress;
  private final int edgeLimit;

  /** The boundary that the last shape was made of, so that its area need not be found anew. */
  private volatile @Nullable Found found;

  private record Found(Combination combination, Boundary boundary) {}

  private Overlay(
      List<Shape> shapes, Method method, int threads, DoubleConsumer progress, int edgeLimit) {
    this.shapes = shapes;
    this.method = method;
    this.threads = threads;
    this.progress = progress;
    this.edgeLimit = edgeLimit;
  }

  /** Returns the overlay of these shapes, measured by {@link Method#CLIP} on all processors. */
  public static Overlay of(Shape... shapes) {
    return of(List.of(shapes));
  }

  /** Returns the overlay of these shapes, measured by {@link Method#CLIP} on all processors. */
  public static Overlay of(List<Shape> shapes) {
    return new Overlay(
        List.copyOf(shapes), Method.CLIP, PROCESSORS, Workers.ONE.progress(), Integer.MAX_VALUE);
  }

  /** Returns the same overlay, measured by another method. */
  public Overlay withMethod(Method method) {
    return new Overlay(shapes, Objects.requireNonNull(method), threads, progress, edgeLimit);
  }

  /**
   * Returns the same overlay, measured on at most this many threads. Only {@link Method#CLIP} uses
   * more than the caller's, and only for large input.
   *
   * @throws IllegalArgumentException if {@code threads} is less than 1
   */
  public Overlay withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Overlay(shapes, method, threads, progress, edgeLimit);
  }

  /**
   * Returns the same overlay, with a listener for the share of the edges, from 0 to 1, that {@link
   * Method#CLIP} has finished. It is called on the thread that asked for a result. A result that
   * needs another pass over the edges starts from 0 again.
   */
  public Overlay withProgress(DoubleConsumer listener) {
    return new Overlay(shapes, method, threads, Objects.requireNonNull(listener), edgeLimit);
  }

  /**
   * Returns the same overlay, whose results as shapes throw an {@link ArithmeticException} if they
   * have more than so many edges. One that is far over is refused before it is built, by a count of
   * its pieces. Where input edges overlap along a stretch that many others cross, that count may
   * refuse a smaller result too. Without a limit, n edges can make a result of about n^2.
   *
   * @throws IllegalArgumentException if {@code edges} is negative
   */
  public Overlay withEdgeLimit(int edges) {
    if (edges < 0) {
      throw new IllegalArgumentException("edges must be at least 0, not " + edges);
    }
    return new Overlay(shapes, method, threads, progress, edges);
  }

  /** Returns the area that at least one shape covers; 0 if there are no shapes. */
  public ExactValue union() {
    return area(Combination.UNION, Rule.UNION);
  }

  /**
   * Returns the area that every shape covers. The shapes need not be convex.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public ExactValue intersection() {
    requireShapes("intersection");
    return area(Combination.INTERSECTION, Rule.INTERSECTION);
  }

  /**
   * Returns the area that the first shape covers, and no other does.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public ExactValue difference() {
    requireShapes("difference");
    return area(Combination.DIFFERENCE, Rule.DIFFERENCE);
  }

  /** Returns the area that an odd number of shapes cover; 0 if there are no shapes. */
  public ExactValue xor() {
    return area(Combination.XOR, Rule.XOR);
  }

  /**
   * Returns the {@link #union} as an exact shape, which can go into another overlay. It is found by
   * {@link Method#CLIP}, whatever the method.
   *
   * <p>The shape is the closure of its interior, in one canonical form, so equal sets give equal
   * shapes. Its polygons are valid by the OGC's rules: they meet only in points, and no ring
   * touches itself. Shells run counter-clockwise, and holes clockwise. Every vertex is a corner. A
   * ring starts at the lowest of its leftmost vertices, and does not repeat it. Holes and polygons
   * are sorted by their vertices.
   */
  public Shape unionShape() {
    return shape(Combination.UNION);
  }

  /**
   * Returns the {@link #intersection} in the form of {@link #unionShape}.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public Shape intersectionShape() {
    requireShapes("intersection");
    return shape(Combination.INTERSECTION);
  }

  /**
   * Returns the {@link #difference} in the form of {@link #unionShape}.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public Shape differenceShape() {
    requireShapes("difference");
    return shape(Combination.DIFFERENCE);
  }

  /** Returns the {@link #xor} in the form of {@link #unionShape}. */
  public Shape xorShape() {
    return shape(Combination.XOR);
  }

  /** Returns the length of the union's boundary: holes count, and shared edges do not. */
  public ExactValue perimeter() {
    return method == Method.CLIP
        ? new ExactValue(clip().perimeter(operands()))
        : new ExactValue(plain().perimeter(written(), Rule.UNION));
  }

  /**
   * Returns the sum of the shapes' areas over the area of their union: the mean number of layers.
   *
   * @throws ArithmeticException if the union has no area
   */
  public ExactValue depth() {
    return ratio("depth", () -> clip().totalArea(operands()), PlainMethod::depth);
  }

  /**
   * Returns the area of the intersection over the area of the union.
   *
   * @throws ArithmeticException if the union has no area
   */
  public ExactValue iou() {
    return ratio("iou", () -> area(Combination.INTERSECTION), PlainMethod::iou);
  }

  /**
   * Returns the points that convex shapes have in common, boundaries included. Two shapes take time
   * in proportion to their vertices. A shape whose vertices lie on one line counts as a segment.
   *
   * @throws ArithmeticException if there are no shapes
   * @throws IllegalArgumentException if a shape is not convex
   */
  public Region convexIntersection() {
    requireShapes("intersection");
    List<Position[]> regions = new ArrayList<>();
    for (Shape shape : shapes) {
      Optional<Position[]> corners = shape.convexCorners();
      if (corners.isEmpty()) {
        throw new IllegalArgumentException("shape " + (regions.size() + 1) + " is not convex");
      }
      regions.add(corners.get());
    }
    return region(ConvexIntersection.of(regions));
  }

  /** Returns the union as the trapezoids of {@link Method#STRIPES}, left to right, bottom up. */
  public List<Trapezoid> unionTrapezoids() {
    return trapezoids(Rule.UNION);
  }

  /**
   * Returns the intersection as the trapezoids of {@link Method#STRIPES}, left to right, bottom up.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public List<Trapezoid> intersectionTrapezoids() {
    requireShapes("intersection");
    return trapezoids(Rule.INTERSECTION);
  }

  private ExactValue area(Combination forClip, Rule forPlain) {
    return method == Method.CLIP
        ? new ExactValue(area(forClip))
        : new ExactValue(plain().area(written(), forPlain));
  }

  private Sum area(Combination combination) {
    Found last = found;
    if (last != null && last.combination == combination) {
      return Sum.of(last.boundary.terms(Measure.AREA));
    }
    return clip().area(combination, operands());
  }

  private Shape shape(Combination combination) {
    Faces faces = faces(combination);
    return new Shape(new ResultPolygons(faces, faces::polygons, threads));
  }

  Faces faces(Combination combination) {
    Boundary boundary = clip().forShape(combination, operands());
    Faces faces =
        boundary
            .disjointRings(edgeLimit)
            .map(Faces::ofRings)
            .orElseGet(() -> Faces.ofPieces(boundary.ends(edgeLimit), workers()));
    if (faces.hasMoreEdgesThan(edgeLimit)) {
      throw Boundary.overLimit(edgeLimit);
    }
    found = new Found(combination, boundary);
    return faces;
  }

  /** The region with these corners, starting from the least. */
  private static Region region(Position[] corners) {
    List<Point> ring = Polygon.points(Ring.fromLeast(corners));
    return switch (ring.size()) {
      case 0 -> new Region.Empty();
      case 1 -> new Region.Vertex(ring.get(0));
      case 2 -> new Region.Segment(ring.get(0), ring.get(1));
      default -> new Region.Area(ring);
    };
  }

  private List<Trapezoid> trapezoids(Rule rule) {
    return Stripes.trapezoids(written(), rule).stream().map(Overlay::trapezoid).toList();
  }

  private static Trapezoid trapezoid(List<Corner> corners) {
    Corner bottomLeft = corners.get(0);
    Corner bottomRight = corners.get(1);
    Corner topRight = corners.get(2);
    Corner topLeft = corners.get(3);
    return new Trapezoid(
        bottomLeft.x(),
        bottomRight.x(),
        bottomLeft.y(),
        bottomRight.y(),
        topLeft.y(),
        topRight.y());
  }

  /** Some area over that of the union. */
  private ExactValue ratio(
      String name,
      Supplier<Sum> dividend,
      BiFunction<PlainMethod, List<List<WrittenPolygon>>, Optional<PlainValue>> plainRatio) {
    if (method != Method.CLIP) {
      return new ExactValue(plainRatio.apply(plain(), written()).orElseThrow(() -> noArea(name)));
    }
    if (shapes.stream().noneMatch(Shape::hasArea)) {
      throw noArea(name);
    }
    return new ExactValue(new Quotient(dividend.get(), area(Combination.UNION)));
  }

  private Clip clip() {
    return new Clip(workers());
  }

  private Workers workers() {
    return new Workers(threads, progress, Tuning.current());
  }

  private ShapeOperands operands() {
    return new ShapeOperands(shapes);
  }

  private PlainMethod plain() {
    return method == Method.STRIPES ? new Stripes() : new Sweep();
  }

  private List<List<WrittenPolygon>> written() {
    return shapes.stream().map(s -> s.polygons().stream().map(Polygon::written).toList()).toList();
  }

  private void requireShapes(String operation) {
    if (shapes.isEmpty()) {
      throw new ArithmeticException("the " + operation + " of no shapes is undefined");
    }
  }

  private static ArithmeticException noArea(String operation) {
    return new ArithmeticException(operation + " is undefined (0/0): the union has no area");
  }
}
