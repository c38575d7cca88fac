/**
 * Makes polygons ready to be clipped.
 *
 * <ul>
 *   <li><b>One polygon.</b> {@code Outliner} finds its true boundary, or throws an {@code
 *       InvalidRingsException}.
 *   <li><b>Many.</b> Two steps leave fewer with the same union. {@code Cull} drops those that are
 *       buried, and {@code Dissolve} unites a mesh by cancelling its {@code SharedEdges}.
 *   <li><b>Large beside small.</b> A {@code Crop} keeps only the part of one shape that is near
 *       another. A {@code Cropping} does that for two {@code Operands}, with what a {@code
 *       LargeShape} has kept.
 * </ul>
 */
package dev.plumbline.exact.prepare;
