/**
 * Overlay by plane sweep, whose time follows the edges and their crossings however they lie.
 *
 * <p>A {@code PieceList} holds pieces of input edges, each a {@code Piece} between two of its
 * {@code SweepPoint}s. A {@code WindingSweep} lays two such lists over each other, and keeps the
 * boundary of what is wound round as often as a rule asks. While it passes a piece, that is a
 * {@code Strand}, and {@code CrossingQueue} knows where neighbours will cross. {@code
 * CascadedOverlay} merges many lists by halves.
 */
package dev.plumbline.exact.merge;
