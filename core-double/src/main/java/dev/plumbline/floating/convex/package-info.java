/**
 * The intersection of convex regions in linear time. {@code ConvexIntersection} merges their floors
 * and their roofs, each a {@code Chain}.
 */
package dev.plumbline.floating.convex;
