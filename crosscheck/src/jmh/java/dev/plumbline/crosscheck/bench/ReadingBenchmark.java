package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Case;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reading triangles at two sizes. */
public class ReadingBenchmark extends CommonSettings {
  @Param({"contest", "wkt"})
  public String format;

  @Param({"100000", "1000000"})
  public int triangles;

  private byte[] bytes;

  @Setup
  public void prepare() {
    Case input = Workload.SCATTER.of(triangles);
    String text =
        format.equals("wkt") ? CaseWriter.wkt(input) : CaseWriter.contest(input).orElseThrow();
    bytes = text.getBytes(StandardCharsets.UTF_8);
  }

  @Benchmark
  public Object read() {
    return new CaseReader(ReadOptions.DEFAULT).read("-", new ByteArrayInputStream(bytes));
  }
}
