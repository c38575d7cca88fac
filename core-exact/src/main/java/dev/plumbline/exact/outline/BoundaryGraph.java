package dev.plumbline.exact.outline;

import java.util.Arrays;

/**
 * Edges between numbered nodes that meet only at their ends, each with the inside on its left.
 *
 * <p>Edges are numbered in the order in which a sweep meets them: by their lesser node, and there
 * from bottom to top. A face is a connected part of the inside, and is known by its first edge.
 */
final class BoundaryGraph {
  private int count;
  private int[] lesser;
  private int[] greater;
  private boolean[] rightwards;
  private int[] next;
  private int[] earlierInFace;

  BoundaryGraph(int expectedEdges) {
    lesser = new int[expectedEdges + 1];
    greater = new int[lesser.length];
    rightwards = new boolean[lesser.length];
    next = new int[lesser.length];
    earlierInFace = new int[lesser.length];
  }

  /** Adds an edge in a face of its own, and returns its number. */
  int add(int lesserNode, int greaterNode, boolean fromLesser) {
    if (count == lesser.length) {
      int room = count + count / 2 + 1;
      lesser = Arrays.copyOf(lesser, room);
      greater = Arrays.copyOf(greater, room);
      rightwards = Arrays.copyOf(rightwards, room);
      next = Arrays.copyOf(next, room);
      earlierInFace = Arrays.copyOf(earlierInFace, room);
    }
    lesser[count] = lesserNode;
    greater[count] = greaterNode;
    rightwards[count] = fromLesser;
    earlierInFace[count] = count;
    return count++;
  }

  int count() {
    return count;
  }

  int lesser(int edge) {
    return lesser[edge];
  }

  int greater(int edge) {
    return greater[edge];
  }

  /** Whether the edge runs from its lesser node, and so has the inside above it. */
  boolean isRightwards(int edge) {
    return rightwards[edge];
  }

  int start(int edge) {
    return rightwards[edge] ? lesser[edge] : greater[edge];
  }

  /** Ends an edge early, at a node that lies on it. */
  void shorten(int edge, int node) {
    greater[edge] = node;
  }

  /** The edge that follows this one round the corner of its face. */
  int next(int edge) {
    return next[edge];
  }

  void setNext(int edge, int following) {
    next[edge] = following;
  }

  /** The first edge of an edge's face, by union-find with path halving. */
  int face(int edge) {
    int at = edge;
    while (earlierInFace[at] != at) {
      earlierInFace[at] = earlierInFace[earlierInFace[at]];
      at = earlierInFace[at];
    }
    return at;
  }

  void joinFaces(int edge, int other) {
    int first = face(edge);
    int second = face(other);
    earlierInFace[Math.max(first, second)] = Math.min(first, second);
  }
}
