/**
 * The careful method.
 *
 * <p>{@code Clip} puts the polygons in a {@code Layout}. An {@code EdgeClipper} erases from the
 * {@code Remainder} of each edge what {@code ConvexCover} and {@code WindingCover} find covered;
 * {@code CoveredSide} settles edges that coincide.
 *
 * <p>Before that, {@code Outliner} takes the spikes and shared walls out of a polygon, {@code
 * Scale} picks a unit, and {@code Convexity} tells which shapes can take the linear-time route.
 */
package dev.plumbline.floating.clip;
