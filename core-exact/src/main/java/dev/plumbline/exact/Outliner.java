package dev.plumbline.exact;

import dev.plumbline.exact.WindingCover.Stretch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds a polygon's true boundary, and checks the polygon on the way.
 *
 * <p>Every face of the rings' arrangement touches an edge, so the winding numbers beside the edges
 * are all the winding numbers there are. A stretch is boundary where the inside is on just one side
 * of it. Spikes and shared walls drop out by that rule.
 */
final class Outliner {
  private final Point[][] rings;
  private final Vertices vertices;

  private Outliner(Point[][] directed) {
    rings =
        Arrays.stream(directed)
            .map(Ring::withoutRepeats)
            .filter(ring -> ring.length > 2)
            .toArray(Point[][]::new);
    vertices = new Vertices(Frame.around(rings.length, i -> rings[i]), Vertices.count(rings));
    vertices.put(0, rings);
  }

  /** The outline of a shell and its holes, or an {@link InvalidPolygonException}. */
  static Point[][] validated(Point[][] written) {
    // Alone first: a hole that crosses itself might else add a lobe outside the shell unnoticed.
    for (int i = 1; i < written.length; i++) {
      validateAlone(written[i], "a hole crosses or overlaps itself");
    }
    Outliner outliner = new Outliner(Ring.shellAndHoles(written));
    if (written.length == 1) {
      return outliner.trace("the ring crosses or overlaps itself");
    }
    try {
      return outliner.trace("a hole leaves the shell or overlaps another hole");
    } catch (InvalidPolygonException e) {
      validateAlone(written[0], "the shell crosses or overlaps itself");
      throw e;
    }
  }

  private static void validateAlone(Point[] ring, String fault) {
    if (Ring.convexCorners(ring) == null) {
      new Outliner(Ring.shellAndHoles(new Point[][] {ring})).trace(fault);
    }
  }

  /** The outline of what a rule finds inside any rings. */
  static Point[][] filled(Point[][] rings, FillRule rule) {
    Outliner outliner = new Outliner(rings);
    return outliner.trace(rule, (edge, stretch) -> {});
  }

  private interface Inspector {
    void inspect(int edge, Stretch stretch);
  }

  /** Traces a polygon that must wind 0 or 1 times. A crossing is the best point to name. */
  private Point[][] trace(String fault) {
    List<Point> faultyVertices = new ArrayList<>();
    Point[][] outline =
        trace(
            FillRule.NON_ZERO,
            (edge, stretch) -> {
              if (Math.min(stretch.left(), stretch.right()) < 0
                  || Math.max(stretch.left(), stretch.right()) > 1) {
                for (Cut cut : List.of(stretch.span().from(), stretch.span().to())) {
                  if (cut != Cut.START && cut != Cut.END) {
                    throw new InvalidPolygonException(fault, point(edge, cut));
                  }
                }
                faultyVertices.add(vertices.point(edge));
              }
            });
    if (!faultyVertices.isEmpty()) {
      throw new InvalidPolygonException(fault, faultyVertices.get(0));
    }
    return outline;
  }

  private Point[][] trace(FillRule rule, Inspector inspector) {
    if (rings.length == 0) {
      return rings;
    }
    Predicates predicates = new Predicates(vertices);
    WindingCover cover = new WindingCover(predicates);
    EdgeIndex index = new EdgeIndex(vertices, 0, vertices.count(), Workers.ONE);
    List<Link> links = new ArrayList<>();
    boolean unchanged = true;
    for (int edge = 0; edge < vertices.count(); edge++) {
      Side before = Side.ON;
      for (Stretch stretch : cover.stretches(edge, index)) {
        inspector.inspect(edge, stretch);
        Side inside = stretch.firstAlong() == edge ? inside(stretch, rule) : Side.ON;
        if (inside != Side.ON) {
          Point to = point(edge, stretch.span().to());
          Point from =
              inside == before
                  ? links.remove(links.size() - 1).from
                  : point(edge, stretch.span().from());
          links.add(new Link(from, to, inside));
        }
        unchanged &= inside == Side.LEFT;
        before = inside;
      }
    }
    predicates.publishCounts();
    return unchanged ? rings : join(links);
  }

  /** The one side of a stretch that is inside, or ON if both or neither are. */
  private static Side inside(Stretch stretch, FillRule rule) {
    return Side.of(Boolean.compare(rule.contains(stretch.left()), rule.contains(stretch.right())));
  }

  private Point point(int edge, Cut cut) {
    int end = vertices.next(edge);
    if (cut == Cut.START || cut == Cut.END) {
      return vertices.point(cut == Cut.START ? edge : end);
    }
    return vertices.point(edge).towards(vertices.point(end), cut.share(vertices, edge, end));
  }

  /** A straight piece of the boundary, and the side on which it has the inside. */
  private record Link(Point from, Point to, Side inside) {}

  /** Joins links into rings. As many leave each point as arrive, so no walk gets stuck. */
  private static Point[][] join(List<Link> links) {
    TreeMap<Point, Deque<Point>> exits = new TreeMap<>(Point.ORDER);
    for (Link link : links) {
      boolean forwards = link.inside == Side.LEFT;
      exits
          .computeIfAbsent(forwards ? link.from : link.to, point -> new ArrayDeque<>(1))
          .add(forwards ? link.to : link.from);
    }
    List<Point[]> rings = new ArrayList<>();
    while (!exits.isEmpty()) {
      List<Point> ring = new ArrayList<>();
      Point at = exits.firstKey();
      do {
        ring.add(at);
        at = leave(exits, at);
      } while (!at.equals(ring.get(0)));
      rings.add(ring.toArray(new Point[0]));
    }
    return rings.toArray(new Point[0][]);
  }

  private static Point leave(Map<Point, Deque<Point>> exits, Point at) {
    Deque<Point> ways = Objects.requireNonNull(exits.get(at), "a way on");
    Point next = ways.remove();
    if (ways.isEmpty()) {
      exits.remove(at);
    }
    return next;
  }
}
