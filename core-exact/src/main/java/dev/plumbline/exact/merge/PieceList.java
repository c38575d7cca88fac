package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pieces of edges that make closed paths, and so wind round each point of the plane some number of
 * times. What a sweep returns winds once round its region, and its pieces meet only at their ends.
 *
 * @param points the ends of the pieces, each once, in the order of a sweep
 * @param pieces in any order
 */
public record PieceList(List<SweepPoint> points, List<Piece> pieces) {
  static final PieceList EMPTY = new PieceList(List.of(), List.of());

  /** The edges from {@code first} up to {@code end}, which are whole rings without repeats. */
  public static PieceList ofRings(Vertices vertices, int first, int end) {
    return of(vertices, first, end, 1);
  }

  /** Loose segments, each stored as a ring of its start and its end. */
  public static PieceList ofSegments(Vertices vertices) {
    return of(vertices, 0, vertices.count(), 2);
  }

  private static PieceList of(Vertices vertices, int first, int end, int stride) {
    SweepPoint[] sorted = new SweepPoint[end - first];
    for (int v = first; v < end; v++) {
      sorted[v - first] = SweepPoint.ofVertex(v, vertices);
    }
    Arrays.sort(sorted, (a, b) -> a.compare(b, vertices));
    List<SweepPoint> points = new ArrayList<>(sorted.length);
    int[] numbers = new int[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i - 1].compare(sorted[i], vertices) != 0) {
        points.add(sorted[i]);
      }
      numbers[sorted[i].vertex() - first] = points.size() - 1;
    }
    List<Piece> pieces = new ArrayList<>(sorted.length / stride);
    for (int edge = first; edge < end; edge += stride) {
      int from = numbers[edge - first];
      int to = numbers[vertices.next(edge) - first];
      pieces.add(
          from < to ? new Piece(edge, true, 1, from, to) : new Piece(edge, false, -1, to, from));
    }
    return new PieceList(points, pieces);
  }

  /** Whether this is just the whole edges of some rings, numbered from 0, and directed alike. */
  public boolean hasEveryPieceOf(PieceList rings) {
    for (Piece piece : pieces) {
      Piece whole = rings.pieces.get(piece.edge);
      if (piece.weight != whole.weight
          || !points.get(piece.from).equals(rings.points.get(whole.from))
          || !points.get(piece.to).equals(rings.points.get(whole.to))) {
        return false;
      }
    }
    return pieces.size() == rings.pieces.size();
  }

  /** The part of its edge that a piece is. */
  public Span span(Piece piece, Predicates predicates) {
    Cut from = points.get(piece.from).cutOn(piece.edge, predicates);
    Cut to = points.get(piece.to).cutOn(piece.edge, predicates);
    return piece.ascending ? new Span(from, to) : new Span(to, from);
  }
}
