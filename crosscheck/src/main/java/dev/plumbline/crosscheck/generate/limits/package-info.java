/**
 * Which cases are legal. Start at {@code Limits}. Its {@code LimitCheck} asks {@code Kind} whether
 * a shape is of the wanted sort, {@code Winding} whether it runs the right way, {@code
 * SharedSideFinder} whether two sides overlap, and {@code Width} how thin its {@code ConvexHull}
 * is.
 */
package dev.plumbline.crosscheck.generate.limits;
