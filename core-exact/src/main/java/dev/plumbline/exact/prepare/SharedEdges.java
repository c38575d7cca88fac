package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pairs each edge with its reverse, where that occurs too, as inside a mesh. A pair may be missed,
 * but is never invented.
 *
 * <p>Edges are dealt into buckets by a hash that ignores their direction. So partners meet in a
 * table that fits the cache, and any one bucket is a fair sample.
 */
final class SharedEdges {
  private static final int MOST_BUCKETS = 64;
  private static final int POLYGONS_FOR_A_BUCKET = 256;

  /** A crowded slot is given up on, so that no input makes the table slow. */
  private static final int MOST_PROBES = 16;

  private final int buckets;

  /** For each thread, what it has dealt. */
  private final List<Bucket[]> dealt;

  /** Some edges, in flat arrays. */
  private static final class Bucket {
    private int size;

    /** The hash of each, but for its last bit, which tells the two directions apart. */
    private int[] keys;

    /** The start and the end of each in turn. */
    private Position[] ends;

    Bucket(int room) {
      keys = new int[room];
      ends = new Position[2 * room];
    }

    void add(int key, Position from, Position to) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size + 1);
        ends = Arrays.copyOf(ends, 2 * keys.length);
      }
      ends[2 * size] = from;
      ends[2 * size + 1] = to;
      keys[size++] = key;
    }

    void addAll(Bucket other) {
      System.arraycopy(other.keys, 0, keys, size, other.size);
      System.arraycopy(other.ends, 0, ends, 2 * size, 2 * other.size);
      size += other.size;
    }

    boolean areReverses(int a, int b) {
      return ends[2 * a].isWrittenLike(ends[2 * b + 1])
          && ends[2 * a + 1].isWrittenLike(ends[2 * b]);
    }
  }

  SharedEdges(List<Outline> polygons, Workers workers) {
    int size = polygons.size();
    buckets = Math.min(MOST_BUCKETS, Integer.highestOneBit(1 + size / POLYGONS_FOR_A_BUCKET));
    int parts = workers.isWorthSharing(size) ? workers.threads() : 1;
    dealt =
        workers.map(
            parts,
            i -> deal(polygons, (int) ((long) i * size / parts), (int) ((i + 1L) * size / parts)));
  }

  private Bucket[] deal(List<Outline> polygons, int first, int end) {
    Bucket[] part = new Bucket[buckets];
    for (int i = 0; i < buckets; i++) {
      part[i] = new Bucket((end - first) / buckets * 7 / 2); // Enough for triangles.
    }
    for (int i = first; i < end; i++) {
      for (Position[] ring : polygons.get(i).rings()) {
        deal(ring, part);
      }
    }
    return part;
  }

  private void deal(Position[] ring, Bucket[] part) {
    Position from = ring[ring.length - 1];
    int ofFrom = from.hashAsWritten();
    for (Position to : ring) {
      int ofTo = to.hashAsWritten();
      int hash = ofFrom + ofTo;
      part[hash & (buckets - 1)].add((hash & ~1) | (ofFrom < ofTo ? 1 : 0), from, to);
      from = to;
      ofFrom = ofTo;
    }
  }

  int buckets() {
    return buckets;
  }

  int size(int bucket) {
    int size = 0;
    for (Bucket[] part : dealt) {
      size += part[bucket].size;
    }
    return size;
  }

  /** A bucket's edges that have no partner, each as its start and its end. */
  List<Position[]> unshared(int bucket) {
    Bucket edges = new Bucket(size(bucket));
    for (Bucket[] part : dealt) {
      edges.addAll(part[bucket]);
    }
    int[] partners = partners(edges.keys);
    List<Position[]> unshared = new ArrayList<>();
    for (int a = 0; a < edges.size; a++) {
      int b = partners[a];
      if (b == a || (b < a && !edges.areReverses(a, b))) {
        unshared.add(Arrays.copyOfRange(edges.ends, 2 * a, 2 * a + 2));
        if (b < a) {
          unshared.add(Arrays.copyOfRange(edges.ends, 2 * b, 2 * b + 2));
        }
      }
    }
    return unshared;
  }

  /** Pairs keys that differ only in their last bit. One that is left over is its own partner. */
  private static int[] partners(int[] keys) {
    int[] partners = new int[keys.length];
    int[] slots = new int[4 * Integer.highestOneBit(keys.length + 1)]; // A key's place plus one.
    int shift = Integer.numberOfLeadingZeros(slots.length - 1);
    for (int a = 0; a < keys.length; a++) {
      partners[a] = a;
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        int slot = ((keys[a] >>> shift) + probe) & (slots.length - 1);
        int b = slots[slot] - 1;
        if (b < 0) {
          slots[slot] = a + 1;
          break;
        }
        if ((keys[a] ^ keys[b]) == 1 && partners[b] == b) {
          partners[a] = b;
          partners[b] = a;
          break;
        }
      }
    }
    return partners;
  }
}
