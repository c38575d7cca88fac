package dev.plumbline.crosscheck.cli;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.solve.PairFinder;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolvePairsTest {
  /** The second only touches the first, and the last is apart. */
  private static final String FOUR =
      "0 0 2 0 2 2 0 2~2 0 4 0 4 2 2 2~1 1 4 1 4 2 1 2~7 7 8 7 8 8 7 8";

  @Test
  void measuresEachPairOfOneFileOnce() {
    solve(FOUR, "--pairs --op intersection").gives("1\t3\t1\n2\t3\t2");
    solve(FOUR, "--pairs --op iou --fraction").gives("1\t3\t1/6\n2\t3\t2/5");
    assertThat(solve(FOUR, "--pairs --op intersection --wkt").run().out())
        .startsWith("1\t3\tPOLYGON ((1 1, 2 1, 2 2, 1 2, 1 1))\n");
  }

  @Test
  void measuresOneFileAgainstAnother() {
    String other = Run.example("formats/shapes.wkt").toString();
    solve("POLYGON EMPTY~POLYGON ((0 0, 1 0, 0 1))", "--pairs --json --op difference " + other)
        .gives(
            "{\"file\":\"-, "
                + other
                + "\",\"a\":\"2\",\"b\":\"1\",\"op\":\"difference\",\"value\":\"0\"}");
  }

  @Test
  void missesNoOverlapThatDoublesCannotSee() {
    solve("0 0 1e-30 0 1.00000000000000000000000001 1 0 1~1 0 2 0 2 1 1 1", "--pairs --decimals 0")
        .gives("1\t2\t2");
    solve(
            "1e400 0 3e400 0 1e400 1~2e400 0 4e400 0 2e400 1~5e400 0 6e400 0 5e400 1",
            "--pairs --op iou --fraction")
        .gives("1\t2\t1/7");
  }

  @Test
  void findsWhatTryingEveryPairFinds() {
    Random random = new Random(1);
    List<Shape> shapes =
        Stream.generate(
                () -> {
                  long x = random.nextInt(20);
                  long y = random.nextInt(20);
                  return Shape.triangle(
                      x, y, x + random.nextInt(5), y, x + random.nextInt(5), y + 3);
                })
            .limit(120)
            .toList();
    PairFinder finder = new PairFinder(shapes);
    for (Shape shape : shapes) {
      assertThat(finder.overlapping(shape, 0))
          .isEqualTo(
              IntStream.range(0, shapes.size())
                  .filter(i -> Overlay.of(shape, shapes.get(i)).intersection().signum() > 0)
                  .boxed()
                  .toList());
    }
  }

  @Test
  void refusesWhatMakesNoPairs() {
    solve(FOUR, "--pairs a b").isRefused("one file or two, not 3");
    solve(FOUR, "--pairs -").isRefused("standard input");
    solve(FOUR, "--pairs --layers").isRefused("cannot go with --layers");
    solve(FOUR, "--pairs no-such.txt").isRefused("no-such.txt: no such file");
  }
}
