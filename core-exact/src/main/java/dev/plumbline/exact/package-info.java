/**
 * Exact measures of overlapping polygons. There is no tolerance anywhere in this package.
 *
 * <pre>{@code
 * Shape a = Shape.triangle(0, 0, 4, 0, 0, 4);
 * Shape b = Shape.triangle("1", "1", "5.5", "1", "1/3", "5");
 * ExactValue area = Overlay.of(a, b).union();
 * }</pre>
 *
 * <p>Every public type is immutable and safe to share between threads.
 *
 * <h2>Map of the sources</h2>
 *
 * <ul>
 *   <li><b>Input.</b> {@code Point}, {@code Polygon}, {@code Shape}. {@code Outliner} checks a
 *       polygon and finds its true boundary.
 *   <li><b>Entry.</b> {@code Overlay} picks a {@code Method}.
 *   <li><b>The plain methods</b>, written to be read: {@code Stripes} with {@code Coverage}, {@code
 *       Sweep} with {@code Balance}, both over {@code Edge}.
 *   <li><b>Convex shapes.</b> {@code ConvexIntersection} merges each {@code Chain} into a {@code
 *       Region}.
 *   <li><b>The tuned method.</b> {@code Clip} has {@code Cull} drop buried polygons, and lays the
 *       rest out in a {@code Scene}, indexed by {@code BoxTree}. An {@code EdgeClipper} erases from
 *       the {@code Remainder} of each edge what {@code ConvexCover} and {@code WindingCover} find
 *       covered.
 *   <li><b>Its predicates.</b> {@code Predicates} tries {@code Filter}, then the integers of {@code
 *       Orientation}, {@code Line} and {@code Cut}.
 *   <li><b>Results.</b> Each method yields {@code Terms}. A {@code Sum} encloses their total, and
 *       {@code ExactValue} narrows the enclosure until the digits are certain.
 * </ul>
 */
package dev.plumbline.exact;
