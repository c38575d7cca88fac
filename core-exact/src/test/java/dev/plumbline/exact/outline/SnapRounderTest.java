package dev.plumbline.exact.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Samples;
import dev.plumbline.exact.clip.Boundary;
import dev.plumbline.exact.clip.Clip;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.LargeShape;
import dev.plumbline.exact.prepare.Operands;
import dev.plumbline.exact.prepare.Outliner;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapRounderTest {
  private static final Grid UNIT = new Grid(Ratio.ONE, Ratio.ONE);

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  private static LinkedFaces union(List<Position[]> triangles) {
    List<Outline> outlines =
        triangles.stream()
            .map(ring -> Outliner.ofShellAndHoles(new Position[][] {ring}))
            .filter(Outline::hasArea)
            .toList();
    Boundary boundary = new Clip(Workers.ONE).forShape(Combination.UNION, new OneShape(outlines));
    return LinkedFaces.of(boundary.ends(Integer.MAX_VALUE), Workers.ONE);
  }

  private record OneShape(List<Outline> outlines) implements Operands {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public List<Outline> polygons(int first, int end) {
      return outlines;
    }

    @Override
    public long vertexCount(int shape) {
      return 3L * outlines.size();
    }

    @Override
    public LargeShape index(int shape, Workers workers) {
      return new LargeShape(outlines, workers);
    }
  }

  /** The definition: each edge is tried against each hot cell. */
  private static Segments oneByOne(Segments edges) {
    HotCells cells = new HotCells(edges, UNIT, Workers.ONE);
    Position[] centres = cells.centres();
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < edges.count(); i++) {
      HotCells.Edge edge = cells.edge(edges.from(i), edges.to(i));
      Position first = centres[cells.cellOf(edges.from(i))];
      Position last = centres[cells.cellOf(edges.to(i))];
      Comparator<Position> along =
          (a, b) ->
              a.compareX(b) != 0
                  ? a.compareX(b) * last.compareX(first)
                  : a.compareY(b) * last.compareY(first);
      List<Integer> met =
          IntStream.range(0, centres.length)
              .filter(c -> centres[c].compareX(first) * centres[c].compareX(last) <= 0)
              .filter(c -> centres[c].compareY(first) * centres[c].compareY(last) <= 0)
              .filter(c -> !cells.passesAbove(edge, c) && !cells.passesBelow(edge, c))
              .boxed()
              .sorted(Comparator.comparing(c -> centres[c], along))
              .toList();
      for (int k = 1; k < met.size(); k++) {
        ends.add(met.get(k - 1)).add(met.get(k));
      }
    }
    return new Segments(centres, ends.build().toArray());
  }

  @Property(tries = 600, seed = "1")
  void bundlesGoWhereEachEdgeWouldAlone(@ForAll("randoms") Random random) {
    int parts = 1 << random.nextInt(5); // Halves put many vertices on the sides of cells.
    int width = parts * (2 + random.nextInt(20));
    int height = parts * (2 + random.nextInt(20));
    Supplier<Position> point =
        () ->
            Position.of(
                Ratio.of(random.nextInt(width), parts), Ratio.of(random.nextInt(height), parts));
    LinkedFaces exact =
        union(
            Stream.generate(() -> new Position[] {point.get(), point.get(), point.get()})
                .limit(2 + random.nextInt(6))
                .toList());
    if (exact.isEmpty()) {
      return;
    }
    LinkedFaces bundled =
        LinkedFaces.link(new SnapRounder(exact.edges(), UNIT, Workers.ONE).routes(), Workers.ONE)
            .orElseThrow();
    LinkedFaces alone = LinkedFaces.link(oneByOne(exact.edges()), Workers.ONE).orElseThrow();
    assertThat(bundled.polygons().toArray(new Position[0][][]))
        .isDeepEqualTo(alone.polygons().toArray(new Position[0][][]));
    assertThat(bundled.hasCollapsed()).isEqualTo(alone.hasCollapsed());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 37, -100, 250})
  void sliversThatShareTheirCellsMakeFewSegments(int slopePercent) {
    int n = 1000;
    BiFunction<Integer, Integer, Position> at =
        (x, lift) ->
            Position.of(Ratio.of(x, 1), Ratio.of(1000L * slopePercent * x + lift, 100_000));
    Segments edges =
        union(
                IntStream.range(0, n)
                    .mapToObj(
                        i ->
                            new Position[] {
                              at.apply(i, 4 * i),
                              at.apply(3 * n + i, 4 * i),
                              at.apply(n + i, 4 * i + 2)
                            })
                    .toList())
            .edges();
    assertThat(new SnapRounder(edges, UNIT, Workers.ONE).routes().count()).isBetween(n, 100 * n);
  }
}
