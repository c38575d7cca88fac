package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Shapes laid over one another, and what can be measured of them.
 *
 * <pre>{@code
 * Shape a = Shape.triangle(0, 0, 4, 0, 0, 4);
 * Shape b = Shape.triangle(1, 1, 5, 1, 1, 5);
 * ExactValue area = Overlay.of(a, b).union();  // 14
 * }</pre>
 *
 * <p>No result depends on the order of the shapes, the method or the number of threads.
 */
public final class Overlay {
  private final List<Shape> shapes;
  private final Method method;
  private final Workers workers;

  private Overlay(List<Shape> shapes, Method method, Workers workers) {
    this.shapes = shapes;
    this.method = method;
    this.workers = workers;
  }

  /** Returns the overlay of these shapes, measured by {@link Method#CLIP} on all processors. */
  public static Overlay of(Shape... shapes) {
    return of(List.of(shapes));
  }

  /** Returns the overlay of these shapes, measured by {@link Method#CLIP} on all processors. */
  public static Overlay of(List<Shape> shapes) {
    return new Overlay(List.copyOf(shapes), Method.CLIP, Workers.ALL);
  }

  /** Returns the same overlay, measured by another method. */
  public Overlay withMethod(Method method) {
    return new Overlay(shapes, Objects.requireNonNull(method), workers);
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
    return new Overlay(shapes, method, new Workers(threads, workers.progress()));
  }

  /**
   * Returns the same overlay, with a listener for the share of the edges, from 0 to 1, that {@link
   * Method#CLIP} has finished. It is called on the thread that asked for a result. A result that
   * needs another pass over the edges starts from 0 again.
   */
  public Overlay withProgress(DoubleConsumer listener) {
    return new Overlay(
        shapes, method, new Workers(workers.threads(), Objects.requireNonNull(listener)));
  }

  /** Returns the area that at least one shape covers; 0 if there are no shapes. */
  public ExactValue union() {
    return new ExactValue(unionArea());
  }

  /**
   * Returns the area that every shape covers. The shapes need not be convex.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public ExactValue intersection() {
    return new ExactValue(intersectionArea());
  }

  /** Returns the length of the union's boundary: holes count, and shared edges do not. */
  public ExactValue perimeter() {
    return new ExactValue(algorithm().perimeter(shapes));
  }

  /**
   * Returns the sum of the shapes' areas over the area of their union: the mean number of layers.
   *
   * @throws ArithmeticException if the union has no area
   */
  public ExactValue depth() {
    requireArea("depth");
    Algorithm algorithm = algorithm();
    Terms layers = Terms.concat(shapes.stream().map(algorithm::area).toList());
    return new ExactValue(new Quotient(Sum.of(layers), unionArea()));
  }

  /**
   * Returns the area of the intersection over the area of the union.
   *
   * @throws ArithmeticException if the union has no area
   */
  public ExactValue iou() {
    requireArea("iou");
    return new ExactValue(new Quotient(intersectionArea(), unionArea()));
  }

  /**
   * Returns the points that convex shapes have in common, boundaries included. Two shapes take time
   * in proportion to their vertices. A shape whose vertices lie on one line counts as a segment.
   *
   * @throws ArithmeticException if there are no shapes
   * @throws IllegalArgumentException if a shape is not convex
   */
  public Region convexIntersection() {
    requireShapes();
    List<Point[]> regions = new ArrayList<>();
    for (Shape shape : shapes) {
      Optional<Point[]> corners = Convexity.corners(shape);
      if (corners.isEmpty()) {
        throw new IllegalArgumentException("shape " + (regions.size() + 1) + " is not convex");
      }
      regions.add(corners.get());
    }
    return ConvexIntersection.region(ConvexIntersection.of(regions));
  }

  /** Returns the union as the trapezoids of {@link Method#STRIPES}, left to right, bottom up. */
  public List<Trapezoid> unionTrapezoids() {
    return Stripes.trapezoids(shapes, Rule.UNION);
  }

  /**
   * Returns the intersection as the trapezoids of {@link Method#STRIPES}, left to right, bottom up.
   *
   * @throws ArithmeticException if there are no shapes
   */
  public List<Trapezoid> intersectionTrapezoids() {
    requireShapes();
    return Stripes.trapezoids(shapes, Rule.INTERSECTION);
  }

  private Quantity unionArea() {
    return Sum.of(algorithm().area(shapes, Rule.UNION));
  }

  private Quantity intersectionArea() {
    requireShapes();
    return Sum.of(algorithm().area(shapes, Rule.INTERSECTION));
  }

  private Algorithm algorithm() {
    return switch (method) {
      case STRIPES -> new Stripes();
      case SWEEP -> new Sweep();
      case CLIP -> new Clip(workers);
    };
  }

  private void requireShapes() {
    if (shapes.isEmpty()) {
      throw new ArithmeticException("the intersection of no shapes is undefined");
    }
  }

  private void requireArea(String operation) {
    if (shapes.stream().noneMatch(Shape::hasArea)) {
      throw new ArithmeticException(operation + " is undefined (0/0): the union has no area");
    }
  }
}
