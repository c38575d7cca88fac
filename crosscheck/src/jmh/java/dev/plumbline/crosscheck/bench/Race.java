package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Times the launcher against CGAL, JTS and Clipper, each as a whole process that reads the same
 * text and prints the area of a union. It prints a Markdown table, and fails if a peer's area is
 * another. The arguments name workloads; without any, it runs all six.
 */
public final class Race {
  private static final List<String> USUAL =
      List.of("dense", "scatter", "survey", "mesh", "lattice", "weave");
  private static final int OWN_RUNS = 5;
  private static final Path SCRATCH = Path.of("target", "bench", "race");

  /** A program to beat, and the share by which its area may be off. */
  private record Peer(String name, List<String> command, double tolerance) {}

  private record Run(double seconds, String output) {}

  private Race() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(SCRATCH);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    List<Peer> peers =
        List.of(
            new Peer("CGAL", compiled("cgal_peer", "-lgmpxx", "-lgmp", "-lmpfr"), 1e-19),
            new Peer("JTS", List.of(java, "-cp", classes, JtsPeer.class.getName()), 1e-6),
            new Peer("Clipper", compiled("clipper_peer", "-lpolyclipping"), 1e-5));
    System.out.println("| Workload | Plumbline | With the shape | CGAL | JTS | Clipper |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (String name : args.length == 0 ? USUAL : List.of(args)) {
      System.out.println(row(name, peers));
    }
  }

  private static String row(String name, List<Peer> peers)
      throws IOException, InterruptedException {
    Workload workload = Workload.valueOf(name.toUpperCase(Locale.ROOT));
    Path input = SCRATCH.resolve(name + ".txt");
    Case triangles = workload.of(workload == Workload.WEAVE ? 1000 : 100_000);
    Files.writeString(input, InputLayout.CONTEST.write(triangles));
    Run own = median(List.of("../plumbline", "solve", "-"), input);
    Run shape =
        median(List.of("../plumbline", "solve", "--wkt", "--round-to", "double", "-"), input);
    StringBuilder row = new StringBuilder();
    row.append(
        String.format(Locale.ROOT, "| %s | %.2f s | %.2f s |", name, own.seconds, shape.seconds));
    BigDecimal exact = new BigDecimal(own.output);
    for (Peer peer : peers) {
      Run run = run(peer.command, input);
      BigDecimal error =
          new BigDecimal(run.output).subtract(exact).divide(exact, MathContext.DECIMAL64);
      if (error.abs().doubleValue() > peer.tolerance) {
        throw new IllegalStateException(
            name + ": " + peer.name + " gives " + run.output + ", not " + exact);
      }
      row.append(
          String.format(Locale.ROOT, " %.1f s, %.1f× |", run.seconds, run.seconds / own.seconds));
    }
    return row.toString();
  }

  private static List<String> compiled(String name, String... libraries)
      throws IOException, InterruptedException {
    String program = SCRATCH.resolve(name).toString();
    List<String> command = new ArrayList<>(List.of("g++", "-O2", "-DNDEBUG", "-o", program));
    command.add("src/jmh/cpp/" + name + ".cpp");
    command.addAll(List.of(libraries));
    run(command, Path.of("/dev/null"));
    return List.of(program);
  }

  private static Run median(List<String> command, Path input)
      throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    while (runs.size() < OWN_RUNS) {
      runs.add(run(command, input));
    }
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(OWN_RUNS / 2);
  }

  private static Run run(List<String> command, Path input)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectInput(input.toFile())
            .redirectError(Redirect.INHERIT)
            .start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed");
    }
    return new Run(
        (System.nanoTime() - start) / 1e9, new String(output, StandardCharsets.UTF_8).strip());
  }
}
