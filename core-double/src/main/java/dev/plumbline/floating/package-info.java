/**
 * Measures of overlapping polygons in doubles: the twin of {@code dev.plumbline.exact}. A class of
 * the same name does the same job, so two files side by side differ in their arithmetic.
 *
 * <pre>{@code
 * Shape a = Shape.triangle(0, 0, 4, 0, 0, 4);
 * Shape b = Shape.triangle(1, 1, 5.5, 1, 0.25, 5);
 * double area = Overlay.of(a, b).union();
 * }</pre>
 *
 * <p>Every public type is immutable and safe to share between threads.
 *
 * <h2>Map of the sources</h2>
 *
 * <p>This package is the API. {@code Point}s make {@code Polygon}s, and a result is a double, a
 * convex {@code Region} or {@code Trapezoid}s. An {@code Overlay} of {@code Shape}s hands each
 * operation, through {@code Algorithm}, to the code of one {@code Method}. The packages below it
 * never use it, and each uses only those listed before it.
 *
 * <ul>
 *   <li>{@code number}: sums that keep their rounding errors.
 *   <li>{@code geometry}: points, rings and predicates.
 *   <li>{@code internal}: the observer of a run.
 *   <li>{@code tolerance}: every comparison with eps.
 *   <li>{@code plain}: stripes and sweep, in the textbook's arithmetic.
 *   <li>{@code index}: trees of boxes.
 *   <li>{@code convex}: the linear-time intersection.
 *   <li>{@code clip}: the careful method.
 * </ul>
 */
package dev.plumbline.floating;
