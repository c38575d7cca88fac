package dev.plumbline.crosscheck.solver;

import java.util.List;

/**
 * Where the edges of a program's code lead.
 *
 * @param edges by their numbers in a {@link Coverage}
 */
public record CodeMap(List<Edge> edges) {
  /**
   * The line at which an edge arrives.
   *
   * @param file by the name that the user knows
   * @param isOwn whether the user gave that file as a source, rather than as a library
   */
  public record Edge(String file, int line, boolean isOwn) {}
}
