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

  /** The number of a new edge, in a file that has this name in the compiled code. */
  public int add(String file, int line) {
    rows.add(line + " " + file.replaceAll("[\\r\\n]", "?"));
    return rows.size() - 1;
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
      int space = row.indexOf(' ');
      SourceText file = files.computeIfAbsent(row.substring(space + 1), code::source);
      int line = Integer.parseInt(row, 0, space, 10);
      edges.add(new CodeMap.Edge(file.name(), line, file.origin() == SourceText.Origin.OWN));
    }
    return new CodeMap(edges);
  }
}
