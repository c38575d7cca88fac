package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Orientation;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.Boxes;
import dev.plumbline.exact.index.SegmentQuery;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Snap rounding. A cell of the grid is hot if it holds a vertex, and each edge is routed through
 * the centre of every hot cell that it meets.
 *
 * <p>That is where the edges go if each hot cell shrinks to its centre and drags them along. So
 * edges may come to coincide but never cross (Guibas and Marimont), and no point of one moves by
 * more than half a step in x or in y. All edges are thought of as shifted by (h, h^2) for a
 * vanishing h, so that none meets a cell's corner or runs along its side.
 *
 * <p>The routes have a point for each pair of an edge and a hot cell that it meets. That is
 * quadratic where many long edges run through one row of hot cells.
 */
final class SnapRounder {
  private static final int CORNERS = 4;

  private final Segments edges;
  private final Nodes cells;

  /** The edges' points, and after them the corners of each hot cell. */
  private final Vertices vertices;

  private final BoxTree tree;
  private final SegmentQuery query;

  /** Finds the hot cells of one or more edges that meet only at their ends. */
  SnapRounder(Segments edges, Grid grid, Workers workers) {
    this.edges = edges;
    cells = new Nodes(edges.moved(grid::centre, workers).points(), workers);
    List<Position> points = new ArrayList<>(List.of(edges.points()));
    List<Outline> squares = new ArrayList<>(cells.count());
    for (Position centre : cells.positions()) {
      Position[] corners = grid.cell(centre);
      points.addAll(List.of(corners));
      squares.add(new Outline(new Position[][] {corners}, true));
    }
    vertices = Vertices.of(points.toArray(new Position[0]), workers);
    tree = new BoxTree(Boxes.of(squares, vertices.frame(), workers), workers);
    query = new SegmentQuery(new Predicates(vertices, workers.tuning()));
  }

  /** The rerouted edges. Their points are the centres of the hot cells. */
  Segments routes() {
    IntStream.Builder ends = IntStream.builder();
    for (int edge = 0; edge < edges.count(); edge++) {
      List<Integer> route = new Route(edges.from(edge), edges.to(edge)).find();
      for (int i = 1; i < route.size(); i++) {
        ends.add(route.get(i - 1)).add(route.get(i));
      }
    }
    return new Segments(cells.positions(), ends.build().toArray());
  }

  /** For each point of the {@link #routes}, the least of the vertices in its cell. */
  Position[] firstVertices() {
    Position[] first = new Position[cells.count()];
    for (int point = edges.points().length - 1; point >= 0; point--) {
      first[cells.nodeOf(point)] = edges.points()[point];
    }
    return first;
  }

  private int firstCorner(int cell) {
    return edges.points().length + CORNERS * cell;
  }

  /** The search for the hot cells that one edge meets. */
  private final class Route implements BoxTree.Search {
    private final int start;
    private final int end;
    private final Position first;
    private final Position last;
    private final List<Integer> met = new ArrayList<>();

    Route(int start, int end) {
      this.start = start;
      this.end = end;
      first = centre(cells.nodeOf(start));
      last = centre(cells.nodeOf(end));
    }

    /** The cells in the order in which the edge meets them. */
    List<Integer> find() {
      query.aim(start, end);
      tree.search(this);
      int alongX = Integer.signum(last.compareX(first));
      int alongY = Integer.signum(last.compareY(first));
      met.sort(
          (a, b) -> {
            int byX = alongX * centre(a).compareX(centre(b));
            return byX != 0 ? byX : alongY * centre(a).compareY(centre(b));
          });
      return met;
    }

    @Override
    public boolean visit(int place) {
      if (meets(tree.item(place))) {
        met.add(tree.item(place));
      }
      return true;
    }

    /** A segment meets a cell if their boxes overlap, and its line parts the cell's corners. */
    private boolean meets(int cell) {
      Position centre = centre(cell);
      if (centre.compareX(first) * centre.compareX(last) > 0
          || centre.compareY(first) * centre.compareY(last) > 0) {
        return false;
      }
      Side side = sideOf(firstCorner(cell));
      for (int corner = 1; corner < CORNERS; corner++) {
        if (sideOf(firstCorner(cell) + corner) != side) {
          return true;
        }
      }
      return false;
    }

    private Side sideOf(int corner) {
      Side side = query.predicates().side(start, end, corner);
      return side != Side.ON
          ? side
          : Orientation.ofShift(vertices.point(start), vertices.point(end)).opposite();
    }

    private Position centre(int cell) {
      return cells.positions()[cell];
    }

    @Override
    public SegmentQuery query() {
      return query;
    }
  }
}
