package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.BoxTree.Visit;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.SegmentQuery;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts pieces of a boundary where they cross. That is rare: it takes three or more lines through
 * one point, with the inside in every other sector, so that each line has it on one side
 * throughout.
 */
final class CrossingCutter implements BoxTree.Search {
  private final Vertices vertices;
  private final EdgeIndex index;
  private final SegmentQuery query;
  private final List<Cut> cuts = new ArrayList<>();

  /** Each piece is a ring of two vertices, whose first edge is the piece itself. */
  private CrossingCutter(List<Position> pieces, Workers workers) {
    Position[][] rings = new Position[pieces.size() / 2][];
    Arrays.setAll(rings, i -> new Position[] {pieces.get(2 * i), pieces.get(2 * i + 1)});
    vertices =
        new Vertices(Frame.around(rings.length, i -> rings[i], workers.tuning()), pieces.size());
    vertices.put(0, rings);
    index = new EdgeIndex(vertices, 0, vertices.count(), workers);
    query = new SegmentQuery(new Predicates(vertices, workers.tuning()));
  }

  /** The same boundary in pieces that do not cross, as the start and the end of each in turn. */
  static List<Position> cut(List<Position> pieces, Workers workers) {
    workers.tuning().took(Shortcut.CROSSING_PIECES);
    CrossingCutter cutter = new CrossingCutter(pieces, workers);
    List<Position> ends = new ArrayList<>();
    for (int start = 0; start < pieces.size(); start += 2) {
      ends.add(pieces.get(start));
      for (Position crossing : cutter.crossings(start)) {
        ends.add(crossing);
        ends.add(crossing);
      }
      ends.add(pieces.get(start + 1));
    }
    return ends;
  }

  /** Where others cross the piece that starts at a vertex, in order. */
  private List<Position> crossings(int start) {
    cuts.clear();
    query.aim(start, start + 1);
    index.search(this);
    cuts.sort(query::compare);
    return cuts.stream().map(cut -> cut.position(vertices, start)).distinct().toList();
  }

  @Override
  public Visit visit(int place) {
    int other = index.edge(place);
    if (other % 2 == 0 && parts(query.start(), other) && parts(other, query.start())) {
      cuts.add(query.cut(other, other + 1));
      return Visit.HIT;
    }
    return Visit.MISS;
  }

  /** Whether the line of one piece has the ends of another on opposite sides. */
  private boolean parts(int piece, int other) {
    Side ofStart = query.predicates().side(piece, piece + 1, other);
    return ofStart != Side.ON
        && query.predicates().side(piece, piece + 1, other + 1) == ofStart.opposite();
  }

  @Override
  public SegmentQuery query() {
    return query;
  }
}
