/**
 * Makes a failing case small enough to read.
 *
 * <p>{@code Shrinker} runs two kinds of pass until neither helps: {@code Pruning} drops shapes,
 * polygons, holes and vertices, and {@code Rewriting} translates, scales and shortens numbers, as
 * {@code BoxRewriting} does for rotated boxes. A pass only proposes. {@code ShrinkSearch} decides,
 * and takes a candidate that is legal, no less valid, no worse in its {@code RingProfile}, smaller
 * by {@code CaseSize}, and still fails grossly with the same {@code FailureSort}, while any
 * baseline passes. The end is a {@code ShrinkResult}.
 */
package dev.plumbline.crosscheck.shrink;
