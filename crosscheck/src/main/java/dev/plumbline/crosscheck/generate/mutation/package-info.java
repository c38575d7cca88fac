/**
 * Changes a case into a similar one. Start at {@code SampleMutator}, which lets {@code
 * NeighbourPicker} cut the case down to legal shapes, and then tries a few of each {@code Move}.
 *
 * <p>Moves work in whole steps of the lattice that {@code CaseLattice} finds under the case. They
 * take their points from {@code PointPicker}, and {@code Mutant} keeps the changes that are legal.
 */
package dev.plumbline.crosscheck.generate.mutation;
