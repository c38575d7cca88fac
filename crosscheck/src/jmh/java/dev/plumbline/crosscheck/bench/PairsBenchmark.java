package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.cli.solve.PairFinder;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The IoU of every overlapping pair, as {@code solve --pairs} finds it, between two sets of
 * scattered boxes. A third of the spacing makes nine times the pairs, which each trial prints.
 */
public class PairsBenchmark extends CommonSettings {
  @Param({"1000", "10000"})
  public int boxes;

  @Param({"300", "100"})
  public int spacing;

  private List<Shape> first;
  private List<Shape> second;
  private int pairs;

  @Setup
  public void prepare() {
    CaseReader reader = new CaseReader(InputForm.BOXES.options());
    first = reader.read("a", InputForm.boxes(boxes, spacing, 1)).single().shapes();
    second = reader.read("b", InputForm.boxes(boxes, spacing, 2)).single().shapes();
  }

  @Benchmark
  public void iou(Blackhole values) {
    PairFinder finder = new PairFinder(second);
    pairs = 0;
    for (Shape shape : first) {
      for (int other : finder.overlapping(shape, 0)) {
        values.consume(Overlay.of(shape, second.get(other)).iou().toDigits(20));
        pairs++;
      }
    }
  }

  @TearDown
  public void report() {
    System.out.println("(" + pairs + " pairs overlap)");
  }
}
