package dev.plumbline.crosscheck.verdict.match;

import dev.plumbline.crosscheck.verdict.match.RoundedRings.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A quick proof, in doubles, that two shapes are all but equal. Their exact xor is slow just then,
 * since every edge of one grazes an edge of the other, and most answers are of that kind.
 *
 * <p>Each shape must be the points that an odd number of its rings enclose. So the xor of the two
 * is those that an odd number of all their edges enclose, however these are joined into rings. To
 * put one side of a triangle in the place of the other two changes that only inside the triangle.
 * Such steps are taken until the edges have cancelled in pairs. The xor then lies within the
 * triangles, and the strips that rounding to doubles swept. A poor choice of steps makes the bounds
 * large, but never wrong.
 *
 * <p>A strip of width w covers at most w times the diameter of a connected piece. So no piece of
 * the xor, or of a part of it, has a mean width above the sum of all the widths.
 */
public final class RingMatch {
  /** Below this, products might have underflowed by more than the bounds allow for. */
  private static final double LEAST_LIMIT = 0x1p-900;

  /** A vertex, and the other ends of its edges that have not cancelled. They are even in number. */
  private static final class Node {
    final Vertex at;
    final List<Node> links = new ArrayList<>(4);

    Node(Vertex at) {
      this.at = at;
    }
  }

  private record Triangle(Vertex a, Vertex b, Vertex c) {
    /** Never too small. Each product is off by three roundings, so by under 2^-51 of it. */
    double area() {
      double first = (b.x() - a.x()) * (c.y() - a.y());
      double second = (b.y() - a.y()) * (c.x() - a.x());
      return (Math.abs(first - second) + 0x1p-51 * (Math.abs(first) + Math.abs(second))) / 2;
    }

    /** It is no wider than a side, nor than its height over one, which is at least this long. */
    double width() {
      double side = Math.max(a.apart(b), Math.max(b.apart(c), c.apart(a)));
      return side == 0 ? 0 : Math.min(2 * side, 2 * area() / side);
    }
  }

  private final RoundedRings truth;
  private final RoundedRings answer;
  private final List<Node> nodes = new ArrayList<>();
  private final double[] nodeXs;

  /** Every edge of the answer is a side of one of these. */
  private final List<Triangle> swept = new ArrayList<>();

  private RingMatch(RoundedRings truth, RoundedRings answer) {
    this.truth = truth;
    this.answer = answer;
    nodeXs = new double[truth.count() + answer.count()];
  }

  /** Empty if the edges do not cancel by steps of about this reach. Both must suit doubles. */
  public static Optional<RingMatch> of(RoundedRings truth, RoundedRings answer, double reach) {
    RingMatch match = new RingMatch(truth, answer);
    truth.rings().forEach(ring -> match.add(ring, 0));
    match.swept.clear(); // Nothing has moved yet.
    answer.rings().forEach(ring -> match.add(ring, reach));
    return match.cancels(2 * reach) ? Optional.of(match) : Optional.empty();
  }

  /** True only if the xor's area is below a limit, and its pieces thinner than a width. */
  public boolean isBelow(double limit, double width) {
    double area = truth.sweptArea() + answer.sweptArea();
    double widths = truth.sweptWidths() + answer.sweptWidths();
    for (Triangle triangle : swept) {
      area += triangle.area();
      widths += triangle.width();
    }
    // The factor is far above the rounding error of the sums. An overflow makes this false.
    return limit >= LEAST_LIMIT && 2 * area < limit && 2 * widths < width;
  }

  /**
   * True only if the xor lies in the rounding band of an input. The truth's edges lie along the
   * input's, so their strips are in the band too, and one of them may span several others.
   */
  public boolean isInBand(RoundedRings input, double distance) {
    EdgeStrips strips = new EdgeStrips(List.of(truth, input), answer.largest(), distance);
    return strips.outreachRounding()
        && swept.stream().allMatch(step -> strips.hold(step.a, step.b, step.c));
  }

  /** Moves each vertex of a ring to the nearest node within reach, and adds the moved edges. */
  private void add(List<Vertex> ring, double reach) {
    if (ring.isEmpty()) {
      return;
    }
    Vertex from = ring.get(ring.size() - 1);
    Node last = nodeFor(from, reach);
    Node start = last;
    for (int i = 0; i < ring.size(); i++) {
      Vertex to = ring.get(i);
      Node end = i == ring.size() - 1 ? last : nodeFor(to, reach);
      swept.add(new Triangle(from, to, end.at));
      if (from.apart(start.at) > 0) {
        swept.add(new Triangle(from, end.at, start.at));
      }
      toggle(start, end);
      from = to;
      start = end;
    }
  }

  private Node nodeFor(Vertex vertex, double reach) {
    Node nearest = null;
    double least = reach;
    double x = vertex.x();
    for (int i = 0, count = nodes.size(); i < count; i++) {
      if (Math.abs(nodeXs[i] - x) <= least && nodes.get(i).at.apart(vertex) <= least) {
        nearest = nodes.get(i);
        least = nearest.at.apart(vertex);
      }
    }
    if (nearest == null) {
      nearest = new Node(vertex);
      nodeXs[nodes.size()] = x;
      nodes.add(nearest);
    }
    return nearest;
  }

  private static void toggle(Node one, Node other) {
    if (one.links.remove(other)) {
      other.links.remove(one);
    } else if (!one.equals(other)) {
      one.links.add(other);
      other.links.add(one);
    }
  }

  /** Cuts off thin corners, first those that only the answer has. Each leaves fewer edges. */
  private boolean cancels(double width) {
    for (boolean cut = true; cut; ) {
      cut = false;
      for (int i = nodes.size() - 1; i >= 0; i--) {
        while (cutsCorner(nodes.get(i), width)) {
          cut = true;
        }
      }
    }
    return nodes.stream().allMatch(node -> node.links.isEmpty());
  }

  private boolean cutsCorner(Node corner, double width) {
    for (int i = 1; i < corner.links.size(); i++) {
      for (int j = 0; j < i; j++) {
        Node before = corner.links.get(i);
        Node after = corner.links.get(j);
        Triangle triangle = new Triangle(before.at, corner.at, after.at);
        if (triangle.width() <= width) {
          swept.add(triangle);
          toggle(before, corner);
          toggle(corner, after);
          toggle(before, after);
          return true;
        }
      }
    }
    return false;
  }
}
