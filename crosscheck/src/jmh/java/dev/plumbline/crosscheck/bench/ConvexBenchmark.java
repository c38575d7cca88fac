package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.model.Operation;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Convex intersection at two sizes, in both cores. */
public class ConvexBenchmark extends CommonSettings {
  @Param({"exact-clip", "double-clip"})
  public String solver;

  @Param({"100000", "1000000"})
  public int vertices;

  private Supplier<Object> call;

  @Setup
  public void prepare() {
    call = NamedSolver.prepare(solver, Workload.CONVEX_PAIR.of(vertices), Operation.INTERSECTION);
  }

  @Benchmark
  public Object intersection() {
    return call.get();
  }
}
