/**
 * The integer geometry in which cases are drawn. A {@code Lattice} places each {@code
 * LatticePoint}, a pair of longs, in the plane, and {@code LatticeChooser} picks its scale. {@code
 * RingSide} finds points on a side and beside it, and {@code ConvexRings} has hulls and
 * containment. A {@code LatticeShape} may have holes and parts. Every choice comes from {@code
 * SeededRandom}.
 */
package dev.plumbline.crosscheck.generate.lattice;
