package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tier;
import dev.plumbline.exact.internal.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Boundaries that are found by merging halves, and the inputs that make the search give up. */
class MergingTest {
  private static final Set<Threshold> EARLY =
      EnumSet.of(Threshold.STEPS_FOR_EACH_EDGE, Threshold.FREE_STEPS);

  private final Set<Shortcut> taken = ConcurrentHashMap.newKeySet();

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  private <T> T with(Set<Threshold> lowered, Supplier<T> work) {
    return new Tuning(lowered, taken::add).during(work);
  }

  @Property(tries = 250, seed = "1")
  void agreesWithThePlainSweepAndGivesTheSameShapes(@ForAll("randoms") Random random) {
    List<Shape> shapes =
        random.nextBoolean()
            ? Samples.triangles(random, 4 + random.nextInt(5))
            : Samples.shapes(random, 3 + random.nextInt(2));
    Overlay overlay = Overlay.of(shapes);
    List<Function<Overlay, ExactValue>> measures =
        List.of(
            Overlay::union,
            Overlay::intersection,
            Overlay::difference,
            Overlay::xor,
            Overlay::perimeter);
    for (Function<Overlay, ExactValue> measure : measures) {
      assertThat(with(EARLY, () -> measure.apply(overlay).toDigits(60)))
          .as(shapes::toString)
          .isEqualTo(measure.apply(overlay.withMethod(Method.SWEEP)).toDigits(60));
    }
    assertThat(with(EARLY, overlay::xorShape)).isEqualTo(overlay.xorShape());
    assertThat(with(EARLY, overlay::unionShape)).isEqualTo(overlay.unionShape());
  }

  /** Each is n shapes or holes, and its result has an area that is known in closed form. */
  enum Arrangement {
    NESTED_FRAMES(n -> 8L * n * n + 4L * n),
    HATCH(n -> 4L * n * n),
    STAIRCASE(n -> n * (n + 1L) / 2),
    SLOTS(n -> 100 * (2L * n + 1) - 98L * n);

    final IntToLongFunction area;

    Arrangement(IntToLongFunction area) {
      this.area = area;
    }

    List<Shape> of(int n) {
      IntFunction<Shape> each =
          switch (this) {
            case NESTED_FRAMES ->
                i -> Shape.of(Polygon.of(square(2 * i + 2), List.of(square(2 * i + 1))));
            case HATCH -> i -> Samples.box(2 * i, 0, 2 * i + 1, 4L * n);
            case STAIRCASE -> i -> Samples.box(0, 0, i + 1, n - i);
            case SLOTS -> i -> Samples.box(2 * i + 1, 1, 2 * i + 2, 99);
          };
      List<Shape> shapes = new ArrayList<>(IntStream.range(0, n).mapToObj(each).toList());
      Collections.shuffle(shapes, new Random(1));
      if (this != SLOTS) {
        return shapes;
      }
      List<List<Point>> holes =
          shapes.stream().map(s -> s.polygons().get(0).rings().get(0)).toList();
      return List.of(Shape.of(Polygon.of(Samples.boxRing(0, 0, 2L * n + 1, 100), holes)));
    }

    private static List<Point> square(int radius) {
      return Samples.boxRing(-radius, -radius, radius, radius);
    }
  }

  /** Asking every edge about every shape would take 12,000 questions for each shape. */
  @ParameterizedTest
  @EnumSource(Arrangement.class)
  void slantedInputTakesFewQuestions(Arrangement arrangement) {
    int count = 3000;
    List<Shape> upright = arrangement.of(count);
    long before = questions();
    List<Shape> sheared = // Areas stay the same.
        Samples.map(
            upright, p -> Point.of(2 * p.doubleX() + p.doubleY(), p.doubleX() + p.doubleY()));
    ExactValue area = with(EnumSet.of(Threshold.FREE_STEPS), Overlay.of(sheared)::union);
    assertThat(questions() - before).isLessThan(3000L * count);
    assertThat(area.toFraction()).isEqualTo(BigFraction.of(arrangement.area.applyAsLong(count)));
    assertThat(taken.contains(Shortcut.MERGING)).isEqualTo(arrangement != Arrangement.SLOTS);
  }

  private static long questions() {
    return Stream.of(Tier.values()).mapToLong(Tier::decisions).sum();
  }

  /** So many bars of a width, 2 apart, as one shape. They are upright or else level. */
  private static Shape bars(int count, int width, boolean upright) {
    return Shape.of(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    upright
                        ? Samples.boxRing(2 * i, 0, 2 * i + width, 2 * count)
                        : Samples.boxRing(0, 2 * i, 2 * count, 2 * i + width))
            .map(Polygon::of)
            .toList());
  }

  @Test
  void anXorDoesNotCountAStraightSideAsManyPieces() {
    Overlay overlay = Overlay.of(bars(300, 3, true), bars(300, 1, false)).withEdgeLimit(3000);
    assertThat(Overlay.of(overlay.xorShape()).union()).hasToString("" + (601 * 600 - 300 * 600));
  }

  /** The grid has a million holes, of which the other shape leaves few or none. */
  @Test
  void aGridIsNotResolvedWhereAnotherShapeLeavesNothingOfIt() {
    List<Polygon> streets = new ArrayList<>(bars(1000, 1, true).polygons());
    streets.addAll(bars(1000, 1, false).polygons());
    Shape grid = Shape.of(streets);
    long before = questions();
    assertThat(Overlay.of(grid, grid, Samples.box(2, 2, 6, 6)).intersection()).hasToString("12");
    assertThat(Overlay.of(grid, Samples.box(2, -1, 2001, 2001)).difference()).hasToString("3000");
    assertThat(questions() - before).isLessThan(2_000_000);
  }

  @Test
  void nestedShapesIntersectInTheSmallest() {
    List<Shape> corners =
        IntStream.range(0, 3000)
            .map(i -> 8000 - 2 * i)
            .mapToObj(r -> Samples.polygon(-r, -r, r, -r, r, r / 2, r / 2, r / 2, r / 2, r, -r, r))
            .toList();
    assertThat(with(Set.of(), Overlay.of(corners).withThreads(3)::intersectionShape))
        .isEqualTo(Overlay.of(corners.get(2999)).unionShape());
    assertThat(taken).contains(Shortcut.MERGING);
  }

  @Test
  void aMergeThatMeetsTooManyCrossingsGivesWayToTheSearch() {
    List<Shape> shapes = new ArrayList<>(List.of(Samples.box(-1, -1, 9999, 999)));
    for (int left : new int[] {0, 9000}) { // The second weave is merged before it meets the cover.
      for (int i = 0; i < 400; i++) {
        shapes.add(Samples.box(left + 2 * i, 0, left + 2 * i + 1, 800));
        shapes.add(Samples.box(left, 2 * i, left + 800, 2 * i + 1));
      }
    }
    Set<Threshold> both = EnumSet.of(Threshold.CROSSINGS_FOR_EACH_EDGE);
    both.addAll(EARLY);
    assertThat(with(both, Overlay.of(shapes)::union)).hasToString("10000000");
    assertThat(taken).contains(Shortcut.ABANDONED_MERGE).doesNotContain(Shortcut.MERGING);
  }

  @Test
  void aSearchThatIsCalledOffLeavesNothingBehind() {
    Shape stairs =
        Shape.of(Arrangement.STAIRCASE.of(200).stream().map(s -> s.polygons().get(0)).toList());
    Overlay overlay = Overlay.of(stairs, Samples.box(0, 0, 1, 1));
    assertThat(with(EARLY, overlay::depth).toFraction()).isEqualTo(BigFraction.of(20_101, 20_100));
    assertThat(with(EARLY, overlay.withEdgeLimit(1000)::unionShape))
        .isEqualTo(overlay.unionShape());
  }
}
