/**
 * The intersection of convex regions in linear time. {@code ConvexIntersection} merges their floors
 * and roofs, each a {@code Chain}.
 */
package dev.plumbline.exact.convex;
