/**
 * Exact measures of overlapping polygons. There is no tolerance anywhere in this module.
 *
 * <pre>{@code
 * Shape a = Shape.triangle(0, 0, 4, 0, 0, 4);
 * Shape b = Shape.triangle("1", "1", "5.5", "1", "1/3", "5");
 * ExactValue area = Overlay.of(a, b).union();
 * }</pre>
 *
 * <p>{@code Point}, {@code Polygon} and {@code Shape} describe the input. Rings that cross need a
 * {@code FillRule}, or throw an {@code InvalidPolygonException}. An {@code Overlay} measures shapes
 * by a {@code Method}, and gives an {@code ExactValue}, a {@code Shape} that can be made a {@code
 * RoundedShape}, a convex {@code Region} or {@code Trapezoid}s. Every public type is immutable and
 * safe to share between threads.
 *
 * <h2>Map of the sources</h2>
 *
 * <p>This package is the API, and only hands the work on to packages that are not exported. A shape
 * holds {@code ResultPolygons} if it is a result, and goes to the tuned method as {@code
 * ShapeOperands}. The package {@code jts} is a second API over this one.
 *
 * <ul>
 *   <li>{@code plain} is the two methods to believe. It uses none of the others.
 *   <li>{@code clip} is the tuned method, and {@code convex} the linear-time intersection. They
 *       stand on {@code index} and {@code geometry}, and that on {@code number}. {@code parallel}
 *       has its threads, and {@code internal} its thresholds and counts.
 *   <li>{@code trace} follows whole rings from crossing to crossing, for {@code clip} and {@code
 *       outline}.
 *   <li>{@code outline} links the pieces that {@code clip} finds into polygons, and rounds those.
 * </ul>
 */
package dev.plumbline.exact;
