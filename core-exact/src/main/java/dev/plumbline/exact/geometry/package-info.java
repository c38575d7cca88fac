/**
 * The tuned method's points, rings and predicates.
 *
 * <ul>
 *   <li><b>Values.</b> A {@code Position} is a rational point, and an {@code Outline} the true
 *       boundary of a polygon. {@code Ring} and {@code Hull} answer questions about arrays of
 *       positions, and {@code Measure} says what an edge adds to a total. {@code EdgeTerms} adds
 *       that up for whole edges. A {@code Combination} says what each operation keeps.
 *   <li><b>Flat storage.</b> {@code Vertices} lays rings end to end, beside the doubles that a
 *       {@code Frame} gives them. A {@code Cut} is a place on an edge, and a {@code Span} lies
 *       between two.
 *   <li><b>Predicates.</b> {@code Predicates} finds a {@code Side}, or the order of two cuts. It
 *       tries {@code Filter}, which holds every error bound with its proof, and then the integers
 *       of {@code Orientation} and {@code Line}. Four sides give the {@code Contact} of two edges.
 * </ul>
 */
package dev.plumbline.exact.geometry;
