/**
 * The careful method.
 *
 * <p>{@code Clip} puts the polygons in a {@code Layout}, and measures the {@code Boundary} of a
 * {@code Combination} of shapes. A {@code PieceFinder} finds each edge's part of it: a {@code
 * ParityClipper} for an xor, and else an {@code EdgeClipper}, which erases what is covered from the
 * edge's {@code Remainder}; {@code CoveredSide} settles edges that coincide. {@code PolygonCover}
 * asks {@code ConvexCover} about a small convex polygon, and about any other {@code WindingCover},
 * which follows a {@code ShiftedSegment}.
 *
 * <p>Before that, {@code Outliner} takes the spikes and shared walls out of a polygon, {@code
 * Scale} picks a unit, and {@code Convexity} tells which shapes can take the linear-time route.
 */
package dev.plumbline.floating.clip;
