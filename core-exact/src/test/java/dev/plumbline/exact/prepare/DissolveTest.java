package dev.plumbline.exact.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Method;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Samples;
import dev.plumbline.exact.Shape;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes whose shared edges are cancelled before anything is searched. */
class DissolveTest {
  private final Set<Shortcut> taken = ConcurrentHashMap.newKeySet();

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** Some of the triangles of a grid, with its nodes placed by a function of their numbers. */
  private static List<Shape> sheet(
      int side, BiFunction<Integer, Integer, Point> node, BooleanSupplier kept) {
    List<Shape> cells = new ArrayList<>();
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        for (Point corner : List.of(node.apply(i + 1, j), node.apply(i, j + 1))) {
          if (kept.getAsBoolean()) {
            cells.add(Shape.polygon(node.apply(i, j), corner, node.apply(i + 1, j + 1)));
          }
        }
      }
    }
    return cells;
  }

  @Property(tries = 150, seed = "1")
  void foldedSheetsWithGapsAgreeWithThePlainSweep(@ForAll("randoms") Random random) {
    List<Point> nodes = Samples.draw(Samples.grid(random), 9);
    List<Shape> cells = sheet(2, (i, j) -> nodes.get(3 * i + j), () -> random.nextInt(8) > 0);
    cells.addAll(List.copyOf(cells.subList(0, Math.min(cells.size(), random.nextInt(3)))));
    Overlay overlay = Overlay.of(cells);
    Tuning eager =
        new Tuning(
            EnumSet.of(Threshold.POLYGONS_TO_DISSOLVE, Threshold.SHARED_PERCENT_TO_DISSOLVE), null);
    assertThat(eager.during(overlay::union).toFraction())
        .isEqualTo(overlay.withMethod(Method.SWEEP).union().toFraction());
    assertThat(eager.during(overlay::unionShape)).isEqualTo(overlay.unionShape());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void twoSheetsAndACopyAreUnitedAsTheirFramesAre(int threads) {
    List<Shape> cells = sheet(40, (i, j) -> Point.of(3L * i, 3L * j), () -> true);
    cells.addAll(List.copyOf(cells));
    cells.addAll(sheet(40, (i, j) -> Point.of(3L * i + 61, 3L * j + 62), () -> true));
    Collections.shuffle(cells, new Random(1));
    Overlay overlay = Overlay.of(cells).withThreads(threads);
    assertThat(new Tuning(Set.of(), taken::add).during(overlay::unionShape))
        .isEqualTo(
            Overlay.of(Samples.box(0, 0, 120, 120), Samples.box(61, 62, 181, 182)).unionShape());
    assertThat(taken).contains(Shortcut.DISSOLVING).doesNotContain(Shortcut.DEEP_TREE);
  }

  @Test
  void cellsThatShareNoEdgeAreLeftToTheSearch() {
    List<Shape> apart =
        LongStream.range(0, 2000).mapToObj(i -> Samples.box(2 * i, 0, 2 * i + 1, 1)).toList();
    assertThat(new Tuning(Set.of(), taken::add).during(Overlay.of(apart)::union))
        .hasToString("2000");
    assertThat(taken).doesNotContain(Shortcut.DISSOLVING);
  }
}
