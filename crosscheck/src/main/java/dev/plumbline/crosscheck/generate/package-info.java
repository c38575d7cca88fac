/**
 * Makes hard cases that obey a problem's limits.
 *
 * <p>{@link Limits} says which cases are legal, with {@link Kind} and {@code SharedSideFinder} for
 * the geometry. {@link Generator} makes one from a {@link Family} and a seed:
 *
 * <ol>
 *   <li>The family picks a {@code Lattice} from {@code LatticeChooser}. From there on every vertex
 *       is a {@code LatticePoint}, a pair of longs, so that "on the edge" and "one step off it" are
 *       exact.
 *   <li>Its recipe, in {@code GridRecipes}, {@code ContactRecipes} or {@code PatternRecipes},
 *       proposes convex rings. It chooses the points and sides that matter, and a {@code
 *       RingBuilder} completes them to the kind of shape that was asked for. For general polygons a
 *       {@code PolygonCarver} adds dents and holes.
 *   <li>The {@code CaseDraft} keeps the proposals that are legal, and repairs or redraws the
 *       others.
 * </ol>
 *
 * <p>{@code SampleMutator} starts from the user's own cases instead. It shares only the {@code
 * SeededRandom}.
 */
package dev.plumbline.crosscheck.generate;
