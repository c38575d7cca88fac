package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The solvers that scale, on 10,000 triangles, or 200 for the weave. */
public class WorkloadsBenchmark extends CommonSettings {
  @Param({"exact-clip", "double-clip", "jts"})
  public String solver;

  @Param({"DENSE", "SCATTER", "SURVEY", "MESH", "LATTICE", "WEAVE"})
  public Workload workload;

  private Supplier<Object> call;

  @Setup
  public void prepare() {
    Case input = workload.of(workload == Workload.WEAVE ? 200 : 10_000);
    call = NamedSolver.prepare(solver, input, Operation.UNION);
  }

  @Benchmark
  public Object union() {
    return call.get();
  }
}
