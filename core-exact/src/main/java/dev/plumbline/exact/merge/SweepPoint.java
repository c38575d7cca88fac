package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Filter;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import org.jspecify.annotations.Nullable;

/**
 * A point at which a sweep stops: a vertex, or where two edges cross. Either way it is given by
 * input vertices, so numbers never grow from one merge to the next.
 */
public final class SweepPoint {
  private static final int NO_EDGE = -1;

  // It lies on this edge, at this cut. A crossing lies strictly within that and one other edge.
  private final int edge;
  private final Cut cut;
  private final int across;

  // Bounds on x, in the frame of the vertices. One that is NaN decides nothing.
  private final double leastX;
  private final double mostX;

  private @Nullable Position position;

  private SweepPoint(int edge, Cut cut, int across, double leastX, double mostX) {
    this.edge = edge;
    this.cut = cut;
    this.across = across;
    this.leastX = leastX;
    this.mostX = mostX;
  }

  static SweepPoint ofVertex(int vertex, Vertices vertices) {
    double x = vertices.x(vertex);
    return new SweepPoint(vertex, Cut.START, NO_EDGE, Filter.below(x), Filter.above(x));
  }

  /** Where two edges cross that each have the other's ends on opposite sides. */
  static SweepPoint ofCrossing(int edge, int across, Predicates predicates) {
    Vertices vertices = predicates.vertices();
    Cut cut = cut(edge, across, predicates);
    double p = vertices.x(edge);
    double q = vertices.x(vertices.next(edge));
    double first = p + cut.least() * (q - p);
    double last = p + cut.most() * (q - p);
    double margin = Filter.positionError(p, q);
    return new SweepPoint(
        edge, cut, across, (p < q ? first : last) - margin, (p < q ? last : first) + margin);
  }

  private static Cut cut(int on, int by, Predicates predicates) {
    Vertices vertices = predicates.vertices();
    return predicates.cut(by, vertices.next(by), on, vertices.next(on));
  }

  /** The number of the vertex that it is. */
  int vertex() {
    return edge;
  }

  public Position position(Vertices vertices) {
    Position known = position; // Read once, since threads share points.
    if (known == null) {
      known = cut.position(vertices, edge);
      position = known;
    }
    return known;
  }

  /** Left to right, then bottom to top. */
  int compare(SweepPoint other, Vertices vertices) {
    if (mostX < other.leastX) {
      return -1;
    }
    if (leastX > other.mostX) {
      return 1;
    }
    return edge == other.edge && across == other.across
        ? 0
        : position(vertices).compare(other.position(vertices));
  }

  /** The side of an edge's line on which it lies. */
  Side sideOf(int line, Predicates predicates) {
    Vertices vertices = predicates.vertices();
    if (line == edge || line == across) {
      return Side.ON;
    }
    Side ofStart = predicates.side(line, vertices.next(line), edge);
    if (across == NO_EDGE) {
      return ofStart;
    }
    Side ofEnd = predicates.side(line, vertices.next(line), vertices.next(edge));
    if (ofStart == Side.ON || ofEnd != ofStart.opposite()) {
      return ofStart == Side.ON ? ofEnd : ofStart;
    }
    int order = predicates.compare(cut, cut(edge, line, predicates));
    return order == 0 ? Side.ON : order < 0 ? ofStart : ofEnd;
  }

  /** Its place on an edge that is known to hold it. */
  Cut cutOn(int holder, Predicates predicates) {
    Vertices vertices = predicates.vertices();
    if (holder == edge) {
      return cut;
    }
    if (holder == across) {
      return cut(across, edge, predicates);
    }
    return Cut.nearest(
        position(vertices), vertices.point(holder), vertices.point(vertices.next(holder)));
  }
}
