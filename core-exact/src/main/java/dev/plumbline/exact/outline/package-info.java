/**
 * Results as shapes: pieces of boundary are linked into valid polygons, and those are rounded.
 *
 * <ul>
 *   <li><b>Linking.</b> Start at {@code Faces}. They are {@code DisjointRings} if those are known
 *       to keep apart, and else {@code LinkedFaces}. For those, the ends of some {@code Segments}
 *       are sorted into {@code Nodes}. A {@code BoundarySweep} over them either finds a fault or
 *       gives a {@code BoundaryGraph}. {@code RingTracer} walks that into simple rings.
 *   <li><b>Rounding.</b> {@code Rounding} moves each vertex, to a grid or a {@code BinaryFormat},
 *       and checks the rings. Where that fails, a {@code SnapRounder} routes the edges through the
 *       {@code HotCells} of a {@code Grid}. {@code LocalSnapping} first gives it only those that
 *       meet.
 * </ul>
 */
package dev.plumbline.exact.outline;
