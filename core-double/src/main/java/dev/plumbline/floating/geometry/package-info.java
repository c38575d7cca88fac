/**
 * Points, rings and predicates, without a tolerance.
 *
 * <p>An {@code Outline} is a polygon, as rings of {@code Position}. {@code Ring}, {@code Hull} and
 * {@code Extent} answer questions about rings, and {@code Vertices} lays many end to end. {@code
 * Orientation} finds the {@code Side} of a line on which a point lies. A {@code Span} is a part of
 * an edge, and a {@code Measure} what an edge adds to a result.
 */
package dev.plumbline.floating.geometry;
