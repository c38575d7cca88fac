package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Two shapes, of which one is far larger, without the parts of that one which are far from the
 * other. Within the small shape, nothing has changed.
 *
 * @param larger which of the two it is
 * @param layers the polygons of each
 */
public record Cropping(int larger, LargeShape large, List<List<Outline>> layers) {
  /** Empty if too much of the large shape is near the small one. */
  public static Optional<Cropping> of(Operands shapes, int larger, Workers workers) {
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

  /** The area of one whole shape by some method. The large one keeps it. */
  public Terms areaOf(int shape, Function<List<Outline>, Terms> method) {
    return shape == larger ? large.area(method) : method.apply(layers.get(shape));
  }
}
