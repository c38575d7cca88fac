/**
 * Finds what lies near a segment. A {@code BoxTree} holds {@code Boxes} in the order of {@code
 * BoxSorter}, and is searched with a {@code SegmentQuery}. An {@code EdgeIndex} is such a tree over
 * the edges of one polygon.
 */
package dev.plumbline.floating.index;
