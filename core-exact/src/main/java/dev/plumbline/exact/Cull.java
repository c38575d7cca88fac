package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * Drops polygons that are buried under others, before a union is clipped.
 *
 * <p>A polygon that touches only cells which a {@link CoverMap} has marked adds nothing to the
 * union, and whichever polygon marks a cell is kept. Where shapes lie many layers deep, few are
 * left.
 */
final class Cull {
  /** Below this many layers, or polygons, too few are buried to pay for the map. */
  private static final int LEAST_LAYERS = 16;

  private static final int LEAST_POLYGONS = 1024;
  private static final int SAMPLES = 256;
  private static final int MOST_DEPTH = 11;

  private Cull() {}

  /** Some of the polygons, with the same union as all. */
  static List<Polygon> of(List<Polygon> polygons, Workers workers) {
    int count = polygons.size();
    if (count < LEAST_POLYGONS) {
      return polygons;
    }
    Frame frame = Frame.around(count, i -> polygons.get(i).outline()[0]);
    List<Polygon> sample = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      sample.add(polygons.get((int) ((long) i * count / SAMPLES)));
    }
    boolean deep = Boxes.of(sample, frame, workers).layers() * count / SAMPLES > LEAST_LAYERS;
    return deep ? exposed(polygons, frame, workers) : polygons;
  }

  private static List<Polygon> exposed(List<Polygon> polygons, Frame frame, Workers workers) {
    int depth = Math.min(MOST_DEPTH, (35 - Integer.numberOfLeadingZeros(polygons.size())) / 2);
    CoverMap map = CoverMap.over(Boxes.of(polygons, frame, workers).extent(), depth, frame);
    boolean[] buried = new boolean[polygons.size()];
    workers.forRanges(
        polygons.size(),
        (from, to) -> {
          CoverMap pen = map.share();
          for (int i = from; i < to; i++) {
            Polygon polygon = polygons.get(i);
            buried[i] = ConvexCover.suits(polygon) && !pen.add(polygon.outline()[0]);
          }
        });
    List<Polygon> kept = new ArrayList<>();
    for (int i = 0; i < buried.length; i++) {
      if (!buried[i]) {
        kept.add(polygons.get(i));
      }
    }
    return kept;
  }
}
