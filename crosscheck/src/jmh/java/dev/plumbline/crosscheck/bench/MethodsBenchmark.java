package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.model.Operation;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Every method of both cores, and JTS, on 50 triangles. */
public class MethodsBenchmark extends CommonSettings {
  @Param({
    "exact-stripes",
    "exact-sweep",
    "exact-clip",
    "double-stripes",
    "double-sweep",
    "double-clip",
    "jts"
  })
  public String solver;

  @Param({"SCATTER", "DENSE"})
  public Workload workload;

  private Supplier<Object> call;

  @Setup
  public void prepare() {
    call = NamedSolver.prepare(solver, workload.of(50), Operation.UNION);
  }

  @Benchmark
  public Object union() {
    return call.get();
  }
}
