package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is worked out once for a shape that is overlaid with much smaller ones, as a zone is with
 * each of its parcels.
 */
public final class LargeShape {
  private final List<Outline> outlines;
  private final Crop crop;
  private @Nullable Terms area;
  private boolean askedBefore;
  private Position @Nullable [] corners;

  /** Indexes a shape that has an area. */
  public LargeShape(List<Outline> outlines, Workers workers) {
    this.outlines = outlines;
    crop = new Crop(outlines, workers);
  }

  /** Polygons that are the same as the shape near a small one; empty if that saves too little. */
  Optional<List<Outline>> near(List<Outline> small, Tuning tuning) {
    return crop.near(small, vertexCount() * tuning.get(Threshold.PERCENT_KEPT_BY_CROP) / 100);
  }

  public long vertexCount() {
    return crop.vertexCount();
  }

  /**
   * The terms of its area. From the second partner on they are added up by denominator and kept,
   * which would not pay for one.
   */
  synchronized Terms area(Function<List<Outline>, Terms> method) {
    if (!askedBefore) {
      askedBefore = true;
      return method.apply(outlines);
    }
    if (area == null) {
      area = method.apply(outlines).gathered();
    }
    return area;
  }

  /** Its corners, as a test finds them once; empty if it is not convex. */
  public synchronized Optional<Position[]> convexCorners(
      Function<List<Outline>, Optional<Position[]>> test) {
    if (corners == null) {
      corners = test.apply(outlines).orElse(new Position[0]);
    }
    return corners.length == 0 ? Optional.empty() : Optional.of(corners);
  }
}
