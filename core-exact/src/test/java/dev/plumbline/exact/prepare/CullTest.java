package dev.plumbline.exact.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Samples;
import dev.plumbline.exact.Shape;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CullTest {
  private final Random random = new Random(1);

  /** The intersection of one shape is its area, found without culling. */
  @ParameterizedTest
  @ValueSource(ints = {8, 64, 1_000_000})
  void cullingADeepPileChangesNothing(int side) {
    List<Polygon> pile = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      pile.add(
          Polygon.of(
              Samples.draw(() -> Point.of(random.nextInt(side + 1), random.nextInt(side + 1)), 3)));
    }
    pile.removeIf(polygon -> Overlay.of(Shape.of(polygon)).union().signum() == 0);
    assertThat(Cull.of(Samples.outlines(pile), Workers.ONE)).hasSizeLessThan(pile.size());
    Overlay overlay = Overlay.of(Shape.of(pile)).withThreads(2);
    assertThat(overlay.union().toFraction()).isEqualTo(overlay.intersection().toFraction());
  }
}
