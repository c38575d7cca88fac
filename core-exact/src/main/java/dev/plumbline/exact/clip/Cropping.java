package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;
import java.util.Optional;

/**
 * Two shapes, of which one is far larger, without the parts of that one which are far from the
 * other. Within the small shape, nothing has changed.
 *
 * @param larger which of the two it is
 * @param layers the polygons of each
 */
record Cropping(int larger, LargeShape large, List<List<Outline>> layers) {
  /** Empty if too much of the large shape is near the small one. */
  static Optional<Cropping> of(Operands shapes, int larger, Workers workers) {
    List<Outline> small = shapes.polygons(1 - larger, 2 - larger);
    LargeShape large = shapes.index(larger, workers);
    return large
        .near(small, workers.tuning())
        .map(
            part -> {
              workers.tuning().took(Shortcut.CROPPING);
              return new Cropping(
                  larger, large, larger == 0 ? List.of(part, small) : List.of(small, part));
            });
  }

  /** The area of one whole shape, which the large one keeps. */
  Terms areaOf(int shape, Clip clip) {
    return shape == larger ? large.area(clip) : clip.area(layers.get(shape));
  }
}
