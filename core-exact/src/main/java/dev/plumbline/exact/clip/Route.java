package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.Boundary.Purpose;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.Cropping;
import dev.plumbline.exact.prepare.Cull;
import dev.plumbline.exact.prepare.Dissolve;
import dev.plumbline.exact.prepare.Operands;
import dev.plumbline.exact.trace.RingOverlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Chooses the engines that find a boundary. No choice changes a result. An engine may give up when
 * it is over its budget, but only this class knows what runs in its place.
 */
record Route(Workers workers) {
  /** Polygons that lie no deeper than this bury few of each other's crossings. */
  private static final int SHALLOW = 2;

  /** The boundary of a combination. Only a union or an xor may be of no shapes. */
  Boundary boundary(Combination combination, Operands shapes, Purpose purpose) {
    List<List<Outline>> layers =
        cropped(shapes, small -> combination.isWithin(small, 2))
            .map(Cropping::layers)
            .orElseGet(() -> layers(combination, shapes));
    return boundary(combination, layers, purpose);
  }

  /**
   * The same for layers, each of which is the union of its polygons. A union has one, and a
   * difference has two. This is the whole route.
   */
  Boundary boundary(Combination wanted, List<List<Outline>> given, Purpose purpose) {
    // Drop the polygons that are buried, and unite those that share their sides.
    List<List<Outline>> layers = new ArrayList<>(given.size());
    for (int i = 0; i < given.size(); i++) {
      if (!given.get(i).isEmpty()) {
        layers.add(Dissolve.of(Cull.of(given.get(i), workers), workers));
      } else if (wanted.isWithin(i, given.size())) {
        return WholeRings.NONE;
      }
    }
    if (layers.isEmpty()) {
      return WholeRings.NONE;
    }
    // A lone polygon is its own boundary. Tracing it helps only where that spares the linking.
    Combination combination = layers.size() == 1 ? Combination.UNION : wanted;
    boolean lone = layers.size() == 1 && layers.get(0).size() == 1;
    Supplier<Boundary> clipped =
        () -> lone ? new WholeRings(layers.get(0).get(0).rings()) : clipped(combination, layers);
    if (lone && !(purpose == Purpose.SHAPE && layers.get(0).get(0).simple())) {
      return clipped.get();
    }
    // Trace whole arcs if few edges meet. Otherwise clip each edge, by a search or by merging.
    return traced(combination, layers, purpose)
        .<Boundary>map(arcs -> new TracedArcs(arcs, clipped, workers))
        .orElseGet(clipped);
  }

  /**
   * The cropping of two shapes, if one is far larger and that pays.
   *
   * @param serves whether it is of use, given which of the two is the small one
   */
  Optional<Cropping> cropped(Operands shapes, IntPredicate serves) {
    if (shapes.count() != 2 || !(serves.test(0) || serves.test(1))) {
      return Optional.empty();
    }
    long first = shapes.vertexCount(0);
    long second = shapes.vertexCount(1);
    long few = Math.min(first, second);
    int larger = first > second ? 0 : 1;
    return few > 0
            && Math.max(first, second) > few * workers.tuning().get(Threshold.TIMES_TO_CROP)
            && serves.test(1 - larger)
        ? Cropping.of(shapes, larger, workers)
        : Optional.empty();
  }

  /** Shapes that count alike, however many of them cover a point, make one layer. */
  private static List<List<Outline>> layers(Combination combination, Operands shapes) {
    int count = shapes.count();
    int apart =
        switch (combination) {
          case UNION -> 0;
          case DIFFERENCE -> 1;
          case INTERSECTION, XOR -> Math.max(0, count - 1);
        };
    List<List<Outline>> layers = new ArrayList<>(apart + 1);
    for (int i = 0; i < apart; i++) {
      layers.add(shapes.polygons(i, i + 1));
    }
    layers.add(shapes.polygons(apart, count));
    return layers;
  }

  /** Empty where a search is as quick, or if tracing gives up. */
  private Optional<RingOverlay> traced(
      Combination combination, List<List<Outline>> layers, Purpose purpose) {
    Tuning tuning = workers.tuning();
    long polygons = 0;
    long vertices = 0;
    for (List<Outline> layer : layers) {
      polygons += layer.size();
      for (int i = 0; i < layer.size(); i++) {
        vertices += Vertices.count(layer.get(i).rings());
      }
    }
    boolean longRings = vertices >= polygons * tuning.get(Threshold.VERTICES_TO_TRACE);
    if (purpose != Purpose.SHAPE && !longRings) {
      return Optional.empty();
    }
    // Triangles are convex, which makes the search quick.
    boolean small = vertices > 3 * polygons && vertices <= tuning.get(Threshold.VERTICES_TO_SHIFT);
    boolean mayTouch = purpose != Purpose.LENGTH && (longRings || small);
    boolean shallow =
        purpose == Purpose.SHAPE
            && (polygons <= SHALLOW
                || Cull.layers(layers.stream().flatMap(List::stream).toList(), workers) <= SHALLOW);
    long freeCrossings = shallow ? tuning.get(Threshold.FREE_CROSSINGS) : 0;
    Optional<RingOverlay> arcs =
        RingOverlay.of(layers, combination, mayTouch, freeCrossings, workers);
    arcs.ifPresent(
        found -> tuning.took(found.isTouching() ? Shortcut.SHIFTED_TRACING : Shortcut.TRACING));
    return arcs;
  }

  /** Edges can be erased from if the result lies within a layer. Otherwise shapes are counted. */
  private Boundary clipped(Combination combination, List<List<Outline>> layers) {
    return combination.isWithin(0, layers.size())
        ? ClippedEdges.byErasing(combination, layers, workers)
        : ClippedEdges.byCounting(combination, layers, workers);
  }
}
