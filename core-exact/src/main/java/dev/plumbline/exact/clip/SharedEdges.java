package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Vertices;

/**
 * Finds edges that also occur backwards, as the inner edges of a mesh do. Such an edge has a
 * polygon on both sides, so it is no part of a union's boundary, and needs no search.
 *
 * <p>Only one range of edges is looked at. A layout keeps neighbours together, so that finds most
 * pairs with a table that fits the cache; the search settles the rest.
 */
final class SharedEdges {
  /** A crowded slot is given up on, so that no input makes the table slow. */
  private static final int MOST_PROBES = 8;

  private SharedEdges() {}

  /** For each edge from {@code first} up to {@code end}, whether it was seen to be shared. */
  static boolean[] among(Vertices vertices, int first, int end) {
    boolean[] shared = new boolean[end - first];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(shared.length) + 1;
    int[] slots = new int[1 << bits]; // An edge plus one, or 0 if free.
    for (int edge = first; edge < end; edge++) {
      int next = vertices.next(edge);
      int slot = (int) ((hash(vertices, edge) + hash(vertices, next)) >>> (Long.SIZE - bits));
      for (int probes = 0; probes < MOST_PROBES; probes++, slot = (slot + 1) & (slots.length - 1)) {
        int other = slots[slot] - 1;
        if (other < 0) {
          slots[slot] = edge + 1;
          break;
        }
        if (vertices.coincide(other, next) && vertices.coincide(vertices.next(other), edge)) {
          shared[edge - first] = true;
          shared[other - first] = true;
          break;
        }
      }
    }
    return shared;
  }

  private static long hash(Vertices vertices, int v) {
    long bits =
        Double.doubleToRawLongBits(vertices.x(v))
            + Long.rotateLeft(Double.doubleToRawLongBits(vertices.y(v)), 29);
    return (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L;
  }
}
