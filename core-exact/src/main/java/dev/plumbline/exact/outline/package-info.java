/**
 * Results as shapes: pieces of boundary are linked into valid polygons, and those are rounded.
 *
 * <ul>
 *   <li><b>Linking.</b> Start at {@code Faces}. The ends of some {@code Segments} are sorted into
 *       {@code Nodes}. A {@code BoundarySweep} over thoseeither finds a fault or gives a {@code
 *       BoundaryGraph}. {@code RingTracer} walks that into simple rings.
 *   <li><b>Rounding.</b> {@code Rounding} moves each vertex and links again. Where that fails, a
 *       {@code SnapRounder} routes the edges through the cells of a {@code Grid}.
 * </ul>
 */
package dev.plumbline.exact.outline;
