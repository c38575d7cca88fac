/**
 * A case as exact geometry with names. A {@code Figure} has each {@code Corner} and {@code Segment}
 * both as written and as doubles, and a {@code DegeneracyFinder} lists each {@code Degeneracy}
 * among them. Positions and directions are each an exact {@code Vec}.
 */
package dev.plumbline.crosscheck.explain.figure;
