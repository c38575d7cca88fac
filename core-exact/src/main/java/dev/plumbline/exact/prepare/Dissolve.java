package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;

/**
 * Unites the cells of a mesh, or of a map of parcels, before they are indexed.
 *
 * <p>Outlines wind once round their polygons, so their union is where all of them together wind
 * more than 0 times. An edge and its reverse add nothing to any winding number. If few edges are
 * left without such a partner, one sweep over those gives the union.
 */
public final class Dissolve {
  private Dissolve() {}

  /** One outline with the same union as the polygons; or else those, if it is not worth it. */
  public static List<Outline> of(List<Outline> polygons, Workers workers) {
    Tuning tuning = workers.tuning();
    if (polygons.size() < tuning.get(Threshold.POLYGONS_TO_DISSOLVE)) {
      return polygons;
    }
    SharedEdges edges = new SharedEdges(polygons, workers);
    List<Position[]> left = edges.unshared(0);
    int mostPercent = 100 - tuning.get(Threshold.SHARED_PERCENT_TO_DISSOLVE);
    if (100L * left.size() > (long) mostPercent * edges.size(0)) {
      return polygons;
    }
    workers.map(edges.buckets() - 1, i -> edges.unshared(i + 1)).forEach(left::addAll);
    try {
      Budget crossings = new Budget(polygons.size() + 2L * left.size());
      Outline union = Outliner.ofSegments(left.toArray(new Position[0][]), crossings, tuning);
      tuning.took(Shortcut.DISSOLVING);
      return List.of(union);
    } catch (Budget.Exceeded e) {
      return polygons; // What is left crosses so often that most of it may be buried.
    }
  }
}
