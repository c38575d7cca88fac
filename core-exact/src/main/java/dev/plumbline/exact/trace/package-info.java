/**
 * Rings that are followed whole, for input in which few edges meet, as in most maps. A search that
 * cannot go on is {@code Declined}, and the general method then takes over.
 *
 * <ul>
 *   <li><b>Rings that keep apart.</b> {@code Nesting} proves that they do, by their {@code
 *       MonotoneChains}, and finds which lies in which. That checks a polygon, and a rounded
 *       result. Where they do not, it lists the edges that meet.
 *   <li><b>Rings that cross.</b> {@code Crossings} lists the places in order along each ring.
 *       {@code RingOverlay} finds which arcs between them bound a result, and {@code ArcWalk} joins
 *       those.
 * </ul>
 */
package dev.plumbline.exact.trace;
