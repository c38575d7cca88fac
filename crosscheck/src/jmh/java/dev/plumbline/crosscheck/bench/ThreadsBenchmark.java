package dev.plumbline.crosscheck.bench;

import dev.plumbline.exact.Overlay;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The exact clip on one thread and on two, for 100,000 scattered triangles. */
public class ThreadsBenchmark extends CommonSettings {
  @Param({"1", "2"})
  public int threads;

  private Overlay overlay;

  @Setup
  public void prepare() {
    overlay = Workload.SCATTER.of(100_000).overlay().withThreads(threads);
  }

  @Benchmark
  public Object union() {
    return overlay.union().toDigits(20);
  }
}
