package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.outline.HotCells.Edge;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Snap rounding. A cell of the grid is hot if it holds a vertex, and each edge is routed through
 * the centre of every hot cell that it meets.
 *
 * <p>That is where the edges go if each hot cell shrinks to its centre and drags them along. So
 * edges may come to coincide but never cross (Guibas and Marimont), and no point of one moves by
 * more than half a step in x or in y.
 *
 * <p>n edges may each meet n cells, so they are routed in bundles. The columns of cells are halved
 * again and again, and an edge belongs to the O(log n) widest ranges that it spans. The edges of
 * one range do not cross, so they can be sorted, and those that meet a cell are then consecutive.
 * All of them that come from one cell make one weighted segment. That takes O(n log^2 n) steps.
 */
final class SnapRounder {
  private final Segments edges;
  private final Grid grid;
  private final HotCells cells;
  private final IntStream.Builder ends = IntStream.builder();
  private final IntStream.Builder weights = IntStream.builder();
  private final Segments routes;

  /** An edge that is routed from left to right, and the cell that it has got to. */
  private static final class Route {
    final Edge edge;
    int cell;

    Route(Edge edge, int cell) {
      this.edge = edge;
      this.cell = cell;
    }
  }

  /** Routes one or more edges that meet only at their ends. */
  SnapRounder(Segments edges, Grid grid, Workers workers) {
    this.edges = edges;
    this.grid = grid;
    cells = new HotCells(edges, grid, workers);
    List<Route> all = new ArrayList<>();
    for (int i = 0; i < edges.count(); i++) {
      Edge edge = cells.edge(edges.from(i), edges.to(i));
      all.add(new Route(edge, cells.cellOf(edge.left())));
    }
    // Within a column, a route is straight. Linking cuts it at the centres that it passes.
    List<Route> wide =
        all.stream()
            .filter(
                route -> cells.columnOf(route.edge.left()) != cells.columnOf(route.edge.right()))
            .toList();
    wide.forEach(
        route -> extend(route, farthestMet(route.edge, route.edge.left(), route.edge.rising())));
    cross(0, cells.columnCount(), wide.stream().filter(route -> route.edge.rising()).toList());
    cross(0, cells.columnCount(), wide.stream().filter(route -> !route.edge.rising()).toList());
    wide.forEach(
        route -> extend(route, farthestMet(route.edge, route.edge.right(), !route.edge.rising())));
    all.forEach(route -> extend(route, cells.cellOf(route.edge.right())));
    routes = new Segments(cells.centres(), ends.build().toArray(), weights.build().toArray());
  }

  /** The rerouted edges. Their points are the centres of the hot cells. */
  Segments routes() {
    return routes;
  }

  /** The number that the routes give to one of the edges' points. */
  int cellOf(int point) {
    return cells.cellOf(point);
  }

  /**
   * The routes with each centre replaced by the least vertex of its cell, moved. A coordinate that
   * would leave the cell stays that of the centre, so no edge moves by more than a step in all.
   */
  Segments routesThroughVertices(UnaryOperator<Position> move) {
    Position[] points = new Position[cells.centres().length];
    for (int point = 0; point < edges.points().length; point++) {
      int cell = cells.cellOf(point);
      if (points[cell] == null) {
        points[cell] = grid.keptInCell(move.apply(edges.points()[point]), cells.centres()[cell]);
      }
    }
    return new Segments(points, routes.ends(), routes.weights());
  }

  /**
   * The last cell that an edge meets in the column of one of its ends, going up or down from it.
   */
  private int farthestMet(Edge edge, int end, boolean up) {
    int own = cells.cellOf(end);
    int column = cells.columnOf(end);
    return up
        ? firstWhere(own, cells.firstCell(column + 1), cell -> cells.passesBelow(edge, cell)) - 1
        : firstWhere(cells.firstCell(column), own, cell -> !cells.passesAbove(edge, cell));
  }

  /** Takes routes, which all rise or all fall, over those of some columns that they span. */
  private void cross(int firstColumn, int endColumn, List<Route> candidates) {
    List<Route> spanning = new ArrayList<>();
    List<Route> partial = new ArrayList<>();
    for (Route route : candidates) {
      int first = cells.columnOf(route.edge.left()) + 1;
      int end = cells.columnOf(route.edge.right());
      if (Math.max(first, firstColumn) < Math.min(end, endColumn)) {
        (first <= firstColumn && end >= endColumn ? spanning : partial).add(route);
      }
    }
    if (!spanning.isEmpty()) {
      spanning.sort((a, b) -> cells.compare(a.edge, b.edge));
      new SpanningRoutes(spanning).cross(firstColumn, endColumn);
    }
    if (!partial.isEmpty()) {
      int middle = (firstColumn + endColumn) >>> 1;
      cross(firstColumn, middle, partial);
      cross(middle, endColumn, partial);
    }
  }

  /** Routes that span the same columns, from bottom to top. */
  private final class SpanningRoutes {
    private final List<Route> routes;

    /** How many of those below each place are directed rightwards. */
    private final int[] rightwardsBelow;

    /** The first route of each bundle, and the cell that the bundle has got to. */
    private final NavigableMap<Integer, Integer> bundles = new TreeMap<>();

    SpanningRoutes(List<Route> routes) {
      this.routes = routes;
      rightwardsBelow = new int[routes.size() + 1];
      for (int i = 0; i < routes.size(); i++) {
        rightwardsBelow[i + 1] = rightwardsBelow[i] + (routes.get(i).edge.rightwards() ? 1 : 0);
        bundles.put(i, routes.get(i).cell);
      }
    }

    void cross(int firstColumn, int endColumn) {
      boolean rising = routes.get(0).edge.rising();
      for (int column = firstColumn; column < endColumn; column++) {
        int bottom = cells.firstCell(column);
        int top = cells.firstCell(column + 1) - 1;
        for (int i = 0; i <= top - bottom; i++) {
          pass(rising ? bottom + i : top - i);
        }
      }
      for (int i = 0; i < routes.size(); i++) {
        routes.get(i).cell = bundles.floorEntry(i).getValue();
      }
    }

    /** Takes the routes that meet a cell on to it, which makes one bundle of them. */
    private void pass(int cell) {
      int first = firstWhere(0, routes.size(), i -> !cells.passesBelow(routes.get(i).edge, cell));
      if (first == routes.size() || cells.passesAbove(routes.get(first).edge, cell)) {
        return;
      }
      int end = firstWhere(first, routes.size(), i -> cells.passesAbove(routes.get(i).edge, cell));
      bundles.put(end, bundles.floorEntry(end).getValue());
      bundles.put(first, bundles.floorEntry(first).getValue());
      for (int to = end; to > first; ) {
        Map.Entry<Integer, Integer> bundle = bundles.lowerEntry(to);
        int from = bundle.getKey();
        int rightwards = rightwardsBelow[to] - rightwardsBelow[from];
        add(bundle.getValue(), cell, rightwards);
        add(cell, bundle.getValue(), to - from - rightwards);
        bundles.remove(from);
        to = from;
      }
      bundles.put(first, cell);
    }
  }

  private void extend(Route route, int cell) {
    boolean rightwards = route.edge.rightwards();
    add(rightwards ? route.cell : cell, rightwards ? cell : route.cell, 1);
    route.cell = cell;
  }

  private void add(int from, int to, int weight) {
    if (from != to && weight > 0) {
      ends.add(from).add(to);
      weights.add(weight);
    }
  }

  /** The first index of a range that passes a test, as all after it do; else the range's end. */
  private static int firstWhere(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
