package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Ring;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a polygon's true boundary, and checks the polygon on the way.
 *
 * <p>Every face of the rings' arrangement touches an edge, so the winding numbers beside the edges
 * are all the winding numbers there are. A stretch is boundary where the inside is on just one side
 * of it. Spikes and shared walls drop out by that rule.
 */
public final class Outliner {
  private final Position[][] rings;
  private final Vertices vertices;
  private final Workers workers = Workers.caller();

  private Outliner(Position[][] directed) {
    rings =
        Arrays.stream(directed)
            .map(Ring::withoutRepeats)
            .filter(ring -> ring.length > 2)
            .toArray(Position[][]::new);
    vertices =
        new Vertices(
            Frame.around(rings.length, i -> rings[i], workers.tuning()), Vertices.count(rings));
    vertices.put(0, rings);
  }

  /** The outline of a shell and its holes, or an {@link InvalidRingsException}. */
  public static Outline ofShellAndHoles(Position[][] written) {
    Outline convex = ifConvex(written);
    return convex != null ? convex : new Outline(validated(written), false);
  }

  /** The outline of the points that any rings wind around as often as a fill accepts. */
  public static Outline filled(Position[][] written, IntPredicate fill) {
    Outline convex = ifConvex(written);
    return convex != null
        ? convex
        : new Outline(new Outliner(written).trace(fill, (edge, stretch) -> {}), false);
  }

  /** The outline of one convex or flat ring, in linear time; null for anything else. */
  private static @Nullable Outline ifConvex(Position[][] written) {
    Position[] corners = written.length == 1 ? Ring.convexCorners(written[0]) : null;
    if (corners == null) {
      return null;
    }
    return corners.length < 3
        ? new Outline(new Position[0][], false)
        : new Outline(corners == written[0] ? written : new Position[][] {corners}, true);
  }

  private static Position[][] validated(Position[][] written) {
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
    } catch (InvalidRingsException e) {
      validateAlone(written[0], "the shell crosses or overlaps itself");
      throw e;
    }
  }

  private static void validateAlone(Position[] ring, String fault) {
    if (Ring.convexCorners(ring) == null) {
      new Outliner(Ring.shellAndHoles(new Position[][] {ring})).trace(fault);
    }
  }

  private interface Inspector {
    void inspect(int edge, Stretch stretch);
  }

  /** Traces a polygon that must wind 0 or 1 times. A crossing is the best point to name. */
  private Position[][] trace(String fault) {
    List<Position> faultyVertices = new ArrayList<>();
    Position[][] outline =
        trace(
            winding -> winding != 0,
            (edge, stretch) -> {
              if (Math.min(stretch.left(), stretch.right()) < 0
                  || Math.max(stretch.left(), stretch.right()) > 1) {
                for (Cut cut : List.of(stretch.span().from(), stretch.span().to())) {
                  if (cut != Cut.START && cut != Cut.END) {
                    throw new InvalidRingsException(fault, cut.position(vertices, edge));
                  }
                }
                faultyVertices.add(vertices.point(edge));
              }
            });
    if (!faultyVertices.isEmpty()) {
      throw new InvalidRingsException(fault, faultyVertices.get(0));
    }
    return outline;
  }

  private Position[][] trace(IntPredicate fill, Inspector inspector) {
    if (rings.length == 0) {
      return rings;
    }
    Predicates predicates = new Predicates(vertices, workers.tuning());
    WindingCover cover = new WindingCover(predicates);
    EdgeIndex index = new EdgeIndex(vertices, 0, vertices.count(), workers);
    List<Link> links = new ArrayList<>();
    boolean unchanged = true;
    for (int edge = 0; edge < vertices.count(); edge++) {
      Side before = Side.ON;
      for (Stretch stretch : cover.stretches(edge, index)) {
        inspector.inspect(edge, stretch);
        Side inside = stretch.firstAlong() == edge ? inside(stretch, fill) : Side.ON;
        if (inside != Side.ON) {
          Position to = stretch.span().to().position(vertices, edge);
          Position from =
              inside == before
                  ? links.remove(links.size() - 1).from
                  : stretch.span().from().position(vertices, edge);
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
  private static Side inside(Stretch stretch, IntPredicate fill) {
    return Side.of(Boolean.compare(fill.test(stretch.left()), fill.test(stretch.right())));
  }

  /** A straight piece of the boundary, and the side on which it has the inside. */
  private record Link(Position from, Position to, Side inside) {}

  /** Joins links into rings. As many leave each point as arrive, so no walk gets stuck. */
  private static Position[][] join(List<Link> links) {
    TreeMap<Position, Deque<Position>> exits = new TreeMap<>(Position.ORDER);
    for (Link link : links) {
      boolean forwards = link.inside == Side.LEFT;
      exits
          .computeIfAbsent(forwards ? link.from : link.to, point -> new ArrayDeque<>(1))
          .add(forwards ? link.to : link.from);
    }
    List<Position[]> rings = new ArrayList<>();
    while (!exits.isEmpty()) {
      List<Position> ring = new ArrayList<>();
      Position at = exits.firstKey();
      do {
        ring.add(at);
        at = leave(exits, at);
      } while (!at.equals(ring.get(0)));
      rings.add(ring.toArray(new Position[0]));
    }
    return rings.toArray(new Position[0][]);
  }

  private static Position leave(Map<Position, Deque<Position>> exits, Position at) {
    Deque<Position> ways = Objects.requireNonNull(exits.get(at), "a way on");
    Position next = ways.remove();
    if (ways.isEmpty()) {
      exits.remove(at);
    }
    return next;
  }
}
