/**
 * The tuned method. Start at {@code Clip}, which sums over the {@code Boundary} of some shapes. The
 * {@code Route} chooses how that is found. {@code Convexity} tells whether a shape is convex.
 *
 * <ul>
 *   <li><b>All edges.</b> A boundary is {@code WholeRings}, or {@code TracedArcs} if few edges
 *       cross, or else {@code ClippedEdges} of the polygons in a {@code Layout}. A {@code
 *       BoundarySearch} finds those edge by edge. Where that takes too long, a {@code
 *       BoundaryMerge} takes over.
 *   <li><b>One edge.</b> A {@code PieceFinder} finds its part of the boundary: a {@code
 *       ParityClipper} for an xor, and else an {@code EdgeClipper}. That erases from its {@code
 *       Remainder} what other polygons cover on the {@code CoveredSide}. {@code PolygonCover} asks
 *       {@code ConvexCover} about a small convex polygon, and {@code WindingCover} about any other,
 *       which works from the sides that a {@code ShiftedSegment} meets.
 * </ul>
 */
package dev.plumbline.exact.clip;
