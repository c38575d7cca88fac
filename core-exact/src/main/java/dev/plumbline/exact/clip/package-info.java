/**
 * The tuned method. Start at {@code Clip}.
 *
 * <ul>
 *   <li><b>One polygon.</b> {@code Outliner} finds its true boundary, or throws an {@code
 *       InvalidRingsException}. {@code Convexity} tells whether a shape is convex.
 *   <li><b>Setting up.</b> {@code Cull} drops buried polygons, a {@code Layout} indexes the rest,
 *       and {@code SharedEdges} finds the edges that need no search.
 *   <li><b>One edge.</b> An {@code EdgeClipper} erases from its {@code Remainder} what other
 *       polygons cover on the {@code CoveredSide}. {@code ConvexCover} finds that for a small
 *       convex polygon. {@code WindingCover} does for any other, from the sides that a {@code
 *       ShiftedSegment} meets.
 * </ul>
 */
package dev.plumbline.exact.clip;
