package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.figure.Segment;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.HarmfulDecision;
import dev.plumbline.crosscheck.explain.trace.TracedPoint;
import dev.plumbline.crosscheck.explain.trace.WrongDecision;
import dev.plumbline.crosscheck.model.Vec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The place to look at closely: where the costliest decision was made, or else the degeneracy that
 * is most likely to matter. All is in the coordinates as doubles.
 *
 * @param vertex the vertex that has most to do with it
 * @param centre the place; the vertex itself, unless three edges cross elsewhere
 * @param neighbour the nearest point of what it almost touches
 * @param computed where the solver put the meeting point, if it computed one
 */
public record ZoomTarget(Corner vertex, Vec centre, Vec neighbour, Optional<Vec> computed) {

  /** Empty if the case is too large, or has no vertex, or if no place in it is at fault. */
  public static Optional<ZoomTarget> of(Explanation explanation) {
    Figure figure = explanation.figure();
    boolean inCode =
        List.of(Cause.LOGIC, Cause.UNDEFINED).contains(explanation.diagnosis().cause())
            || !explanation.diagnosis().suspects().isEmpty();
    if (!explanation.isDetailed()
        || figure.corners().isEmpty()
        || (inCode && explanation.triggers().isEmpty())) {
      return Optional.empty();
    }
    List<HarmfulDecision> harmfulDecisions = explanation.diagnosis().harmfulDecisions();
    if (!harmfulDecisions.isEmpty()) {
      return Optional.of(of(harmfulDecisions.get(0).decision(), figure));
    }
    Optional<Degeneracy> likeliest = explanation.relevantDegeneracies().stream().findFirst();
    Corner moved =
        Collections.max(
            figure.corners(),
            Comparator.comparing(c -> c.written().squaredDistanceTo(c.rounded())));
    return Optional.of(
        likeliest.map(d -> of(d, figure)).orElseGet(() -> beside(moved, moved.rounded())));
  }

  private static ZoomTarget of(WrongDecision decision, Figure figure) {
    List<TracedPoint> points = decision.key().points();
    List<Corner> all = decision.corners();
    return switch (decision.key().question()) {
      case OFF_SEGMENT -> meeting(decision);
      case BEFORE_START -> closest(points.get(0).corners(), all, figure);
      case BEYOND_END -> closest(points.get(1).corners(), all, figure);
      case BELOW -> closest(points.get(4).corners(), all, figure);
      case SIDE -> closest(points.get(2).corners(), all, figure);
      default -> closest(all, all, figure);
    };
  }

  private static ZoomTarget of(Degeneracy degeneracy, Figure figure) {
    List<Corner> corners = degeneracy.corners();
    List<Vec> p = corners.stream().map(Corner::rounded).toList();
    return switch (degeneracy.kind()) {
      case SHARED_VERTEX -> beside(corners.get(0), p.get(1));
      case VERTEX_ON_EDGE -> beside(corners.get(0), p.get(0).nearestOn(p.get(1), p.get(2)));
      case THREE_EDGES -> {
        Vec crossing = Vec.meeting(p.get(0), p.get(1), p.get(2), p.get(3)).orElse(p.get(0));
        yield new ZoomTarget(
            corners.get(4), crossing, crossing.nearestOn(p.get(4), p.get(5)), Optional.empty());
      }
      default -> closest(corners, corners, figure);
    };
  }

  /** The end of the second edge at which the on-segment test was decided. */
  private static ZoomTarget meeting(WrongDecision decision) {
    List<TracedPoint> points = decision.key().points();
    Vec truly = points.get(4).unmirrored().orElseThrow();
    Corner end =
        Collections.min(
            List.of(points.get(2).corners().get(0), points.get(3).corners().get(0)),
            Comparator.comparing(corner -> corner.rounded().squaredDistanceTo(truly)));
    Optional<Vec> computed =
        Optional.of(decision.computedPoints().get(4))
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .map(point -> Vec.of(point.x(), point.y()))
            .map(point -> points.get(4).isMirrored() ? point.mirrored() : point);
    return new ZoomTarget(end, end.rounded(), truly, computed);
  }

  /** The candidate that comes closest to an edge between the vertices involved. */
  private static ZoomTarget closest(List<Corner> candidates, List<Corner> involved, Figure figure) {
    List<ZoomTarget> pairs = new ArrayList<>();
    for (Segment edge : figure.edges()) {
      if (involved.contains(edge.from()) && involved.contains(edge.to())) {
        for (Corner corner : candidates) {
          if (!edge.has(corner)) {
            pairs.add(
                beside(
                    corner,
                    corner.rounded().nearestOn(edge.from().rounded(), edge.to().rounded())));
          }
        }
      }
    }
    // Edges that share one end part at the other, and that gap is the one to see.
    BigFraction near = figure.size().divide(1000).pow(2);
    Predicate<ZoomTarget> isTinyGap =
        f -> f.squaredGap().signum() > 0 && f.squaredGap().compareTo(near) < 0;
    return pairs.stream()
        .min(
            Comparator.comparing((ZoomTarget f) -> !isTinyGap.test(f))
                .thenComparing(ZoomTarget::squaredGap))
        .orElseGet(() -> alongAxis(candidates.get(0), involved.get(involved.size() - 1)));
  }

  /** Two vertices that nearly share an x, or a y: the first, beside the axis through the second. */
  private static ZoomTarget alongAxis(Corner corner, Corner other) {
    Vec at = corner.rounded();
    Vec way = other.rounded().minus(at);
    boolean upright = way.x().abs().compareTo(way.y().abs()) <= 0;
    return beside(
        corner,
        upright ? new Vec(other.rounded().x(), at.y()) : new Vec(at.x(), other.rounded().y()));
  }

  private static ZoomTarget beside(Corner corner, Vec neighbour) {
    return new ZoomTarget(corner, corner.rounded(), neighbour, Optional.empty());
  }

  /** The square of the distance from the centre to its neighbour. */
  public BigFraction squaredGap() {
    return centre.squaredDistanceTo(neighbour);
  }
}
