package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.internal.Tier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs large enough for deep trees, merges, batches and threads, whose answers are known. */
class LargeInputTest {
  private static final Point ORIGIN = Point.of(0, 0);

  private final Random random = new Random(1);

  private static <T> List<T> list(int count, IntFunction<T> item) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(item).toList());
  }

  private static Point polar(double radius, double turns, long shift) {
    double angle = 2 * Math.PI * turns;
    return Point.of(
        shift + Math.round(radius * StrictMath.cos(angle)),
        Math.round(radius * StrictMath.sin(angle)));
  }

  private static List<Point> wavyRing(int count, int waves, long shift) {
    return list(
        count,
        i ->
            polar(
                1e8 + 1e7 * StrictMath.sin(2 * Math.PI * waves * i / count),
                1.0 * i / count,
                shift));
  }

  private static BigFraction union(List<Shape> shapes) {
    return Overlay.of(shapes).union().toFraction();
  }

  /** Blades that only touch: the area is the sum of theirs. Boxes alone would make it quadratic. */
  @Test
  void aFanWithGapsTakesFewQuestionsForEachBlade() {
    int count = 20_000;
    List<Shape> fan =
        list(
            count,
            i ->
                Shape.polygon(
                    ORIGIN, polar(1e9, 1.0 * i / count, 0), polar(1e9, (i + 0.5) / count, 0)));
    Collections.shuffle(fan, random);
    long before = Tier.SIDE_FILTER.decisions();
    ExactValue depth = Overlay.of(fan).depth();
    assertThat(Tier.SIDE_FILTER.decisions() - before).isLessThan(1500L * count);
    assertThat(depth).hasToString("1");
  }

  @Test
  void aFanOfOverlappingBladesFillsItsRing() {
    int count = 3000;
    List<Point> ring = wavyRing(count, 0, 0);
    List<Shape> fan =
        list(count, i -> Shape.polygon(ORIGIN, ring.get(i), ring.get((i + 1) % count)));
    fan.addAll(list(count, i -> Shape.polygon(ORIGIN, ring.get(i), ring.get((i + 40) % count))));
    assertThat(union(fan)).isEqualTo(union(List.of(Shape.of(Polygon.of(ring)))));
  }

  @Test
  void cullingKeepsWhatPlugsAHairlineGap() {
    List<Shape> halves =
        list(
            2000,
            i ->
                i % 2 == 0
                    ? Shape.triangle("0", "0", "8", "0", "8", "7.99999999999999999999")
                    : Shape.triangle(0, 0, 8, 8, 0, 8));
    halves.add(Samples.box(3, 3, 5, 5));
    assertThat(union(halves)).isEqualTo(union(halves.subList(1998, 2001)));
    assertThat(union(halves)).isGreaterThan(union(halves.subList(0, 2000)));
  }

  @Test
  void copiesCountOnce() {
    assertThat(union(Collections.nCopies(10_000, Shape.triangle(0, 0, 3, 1, 1, 3))))
        .isEqualTo(BigFraction.of(4));
  }

  @Test
  void aSlantedWeaveLeavesItsHoles() {
    int count = 150;
    List<Shape> bars = list(count, i -> Samples.box(2 * i, 0, 2 * i + 1, 2 * count));
    bars.addAll(list(count, i -> Samples.box(0, 2 * i, 2 * count, 2 * i + 1)));
    List<Shape> slanted = // Turned and enlarged five times.
        Samples.map(
            bars,
            p -> Point.of(3 * p.doubleX() - 4 * p.doubleY(), 4 * p.doubleX() + 3 * p.doubleY()));
    assertThat(union(slanted)).isEqualTo(BigFraction.of(25 * 3 * count * count));
    assertThat(Overlay.of(slanted).perimeter().toFraction())
        .isEqualTo(
            BigFraction.of(5 * (4 * (count - 1) * (count - 1) + 8 * count + 4 * (count - 1))));
  }

  /** Many waves make long spikes, whose boxes overlap. */
  @ParameterizedTest
  @ValueSource(ints = {7, 1000})
  void largeRingsAgreeWithTheirTriangles(int waves) {
    int count = 4000;
    List<Shape> rings = new ArrayList<>();
    List<Shape> triangles = new ArrayList<>();
    for (long shift : new long[] {0, 150_000_000}) {
      List<Point> ring = wavyRing(count, waves, shift);
      rings.add(Shape.of(Polygon.of(ring)));
      triangles.addAll(
          list(
              count,
              i -> Shape.polygon(Point.of(shift, 0), ring.get(i), ring.get((i + 1) % count))));
    }
    assertThat(Overlay.of(rings).union().toDigits(40))
        .isEqualTo(Overlay.of(triangles).union().toDigits(40));
    BigFraction both = union(rings.subList(0, 1)).add(union(rings.subList(1, 2)));
    assertThat(Overlay.of(rings).intersection().compareTo(both.subtract(union(rings)))).isZero();
  }

  @Test
  void threadsAndOrderChangeNoDigit() {
    List<Shape> scatter =
        list(
            10_000,
            i -> {
              long x = random.nextInt(100_000);
              long y = random.nextInt(100_000);
              return Shape.of(
                  Polygon.of(
                      list(3, k -> Point.of(x + random.nextInt(3000), y + random.nextInt(3000)))));
            });
    String alone = Overlay.of(scatter).withThreads(1).union().toDigits(50).toString();
    Collections.shuffle(scatter, random);
    assertThat(Overlay.of(scatter).withThreads(5).union().toDigits(50)).hasToString(alone);
  }

  @Test
  void oneFarOutlierLeavesTheRestToTheFilter() {
    List<Shape> shapes = list(2000, i -> Shape.triangle(3 * i, i, 3 * i + 2, i, 3 * i, i + 1));
    BigFraction far = Samples.powerOfTen(3000);
    shapes.addAll(Samples.map(shapes.subList(0, 1), p -> Point.of(p.x().add(far), p.y().add(far))));
    long before = Tier.SIDE_BIG_INTEGER.decisions();
    assertThat(union(shapes)).isEqualTo(BigFraction.of(2001));
    assertThat(Tier.SIDE_BIG_INTEGER.decisions() - before).isLessThan(100);
  }
}
