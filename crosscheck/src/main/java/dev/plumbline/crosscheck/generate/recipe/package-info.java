/**
 * Draws the shapes of one case. Start at {@code CaseDraft}, which keeps the proposals that are
 * legal, and repairs or redraws the others. Its {@code SideIndex} tells when sides overlap.
 *
 * <p>The proposals are convex rings, from {@code GridRecipes}, {@code ContactRecipes} or {@code
 * PatternRecipes}. A recipe chooses the points and sides that matter, and {@code RingBuilder}
 * completes them to the kind of shape that was asked for. For general polygons {@code
 * PolygonCarver} adds dents and holes. Where the limits bound the vertices, {@code VertexCounts}
 * says how many a shape gets, and {@code RingResizer} sees to it.
 *
 * <p>{@code RoundingRecipes}, {@code HairlineRecipes} and {@code CellRecipes} compute points and
 * round them, as programs do. They may make a shape in full, and propose its hull. So may {@code
 * CellGrid}, which makes rooms, islands and bars of the cells of a small grid. {@code CellOutline}
 * joins scattered cells.
 *
 * <p>Rotated boxes lie on no lattice. They have {@code BoxDraft} and {@code BoxRecipes}.
 */
package dev.plumbline.crosscheck.generate.recipe;
