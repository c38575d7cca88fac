package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.solver.CodeMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the edges of a program while it is rewritten, and keeps their lines beside the build. */
public final class EdgeTable {
  private static final String FILE = "edges";

  private final List<String> rows = new ArrayList<>();

  private final Map<String, Integer> testsByLine = new HashMap<>();

  /** Tests are numbered within a function, since a template has its lines many times. */
  public void beginFunction() {
    testsByLine.clear();
  }

  /**
   * Adds an edge for each event, in a file that has this name in the compiled code, and returns the
   * number of the first. Events that begin with an outcome are those of one test.
   */
  public int add(String file, int line, List<CodeMap.Event> events) {
    String place = line + " " + file.replaceAll("[\\r\\n]", "?");
    CodeMap.Event first = events.get(0);
    boolean isTest = first != CodeMap.Event.REACHED && first != CodeMap.Event.OVERFLOW;
    int test = isTest ? testsByLine.merge(first.subject() + place, 1, Integer::sum) : 0;
    events.forEach(event -> rows.add(event.name() + " " + test + " " + place));
    return rows.size() - events.size();
  }

  public int size() {
    return rows.size();
  }

  public void write(Path build) throws IOException {
    Files.write(build.resolve(FILE), rows);
  }

  /** What was written for a build of this code. */
  public static CodeMap read(Path build, Code code) {
    Map<String, SourceText> files = new HashMap<>();
    List<CodeMap.Edge> edges = new ArrayList<>();
    for (String row : BuildCache.lines(build.resolve(FILE))) {
      String[] fields = row.split(" ", 4);
      SourceText file = files.computeIfAbsent(fields[3], code::source);
      edges.add(
          new CodeMap.Edge(
              file.name(),
              Integer.parseInt(fields[2]),
              file.origin() == SourceText.Origin.OWN,
              CodeMap.Event.valueOf(fields[0]),
              Integer.parseInt(fields[1])));
    }
    return new CodeMap(edges);
  }
}
