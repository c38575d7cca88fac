/**
 * Makes hard cases that obey a problem's limits.
 *
 * <p>{@link Limits} says which cases are legal, with {@link Kind} and {@code Overlaps} for the
 * geometry. {@link Generator} makes one from a {@link Family} and a seed:
 *
 * <ol>
 *   <li>The family picks a {@code Lattice} from {@code Lattices}. From there on every vertex is a
 *       {@code Dot}, a pair of longs, so that "on the edge" and "one step off it" are exact.
 *   <li>Its recipe, in {@code Grids}, {@code Contacts} or {@code Patterns}, proposes convex rings.
 *       It chooses the points and sides that matter, and a {@code Pen} completes them to the kind
 *       of shape that was asked for. For general polygons a {@code Carver} adds dents and holes.
 *   <li>The {@code Sketch} keeps the proposals that are legal, and repairs or redraws the others.
 * </ol>
 *
 * <p>{@code Derivation} starts from the user's own cases instead. It shares only the {@code Dice}.
 */
package dev.plumbline.crosscheck.generate;
