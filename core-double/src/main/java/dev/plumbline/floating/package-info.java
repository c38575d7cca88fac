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
 * <ul>
 *   <li><b>Input.</b> {@code Point}, {@code Polygon}, {@code Shape}. {@code Outliner} takes the
 *       spikes and shared walls out of a polygon.
 *   <li><b>Entry.</b> {@code Overlay} picks a {@code Method}.
 *   <li><b>The tolerance.</b> Every comparison with it is a named question to {@code Eps}.
 *   <li><b>The plain methods</b>, in the textbook's arithmetic: {@code Stripes} with {@code
 *       Coverage}, {@code Sweep} with {@code Balance}, both over {@code Edge}.
 *   <li><b>Convex shapes.</b> {@code ConvexIntersection} merges each {@code Chain} into a {@code
 *       Region}.
 *   <li><b>The careful method.</b> {@code Clip} lays the polygons out in a {@code Scene}, indexed
 *       by {@code BoxTree}. An {@code EdgeClipper} erases from the {@code Remainder} of each edge
 *       what {@code ConvexCover} and {@code WindingCover} find covered.
 *   <li><b>Its arithmetic.</b> {@code Orientation} and {@code Total} keep the digits that plain
 *       products and sums lose, and {@code Scale} and {@code Extent} supply a unit and a local
 *       origin.
 * </ul>
 */
package dev.plumbline.floating;
