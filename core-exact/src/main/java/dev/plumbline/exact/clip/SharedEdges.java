package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pairs each edge with its reverse, where that occurs too, as inside a mesh. A pair may be missed,
 * but is never invented.
 *
 * <p>An edge has a key: a hash that ignores its direction, a bit for that, and its number. Sorting
 * brings partners together. Keys are first dealt into buckets by their leading bits, so that each
 * sort stays in the cache, and any one bucket is a fair sample.
 */
final class SharedEdges {
  private static final int MOST_BUCKET_BITS = 6;
  private static final int BITS_FOR_A_SAMPLE = 10;

  private static final int HASH_SHIFT = 33;
  private static final long BACKWARDS = 1L << 32;

  /** The start and the end of each edge in turn. */
  private final Position[] ends;

  private final long[] keys;
  private final int bucketBits;

  /** Where each bucket's keys start, and then where the last one's end. */
  private final int[] starts;

  private int count;

  SharedEdges(List<Outline> polygons) {
    int edges = 0;
    for (int i = 0; i < polygons.size(); i++) {
      edges = Math.addExact(edges, Vertices.count(polygons.get(i).rings()));
    }
    int edgeBits = Integer.SIZE - Integer.numberOfLeadingZeros(edges);
    bucketBits = Math.max(0, Math.min(MOST_BUCKET_BITS, edgeBits - BITS_FOR_A_SAMPLE));
    ends = new Position[Math.multiplyExact(2, edges)];
    starts = new int[(1 << bucketBits) + 1];
    long[] unsorted = new long[edges];
    for (int i = 0; i < polygons.size(); i++) {
      add(polygons.get(i).rings(), unsorted);
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    keys = new long[edges];
    deal(unsorted);
  }

  private void add(Position[][] rings, long[] unsorted) {
    for (Position[] ring : rings) {
      Position from = ring[ring.length - 1];
      int ofFrom = from.hashAsWritten();
      for (Position to : ring) {
        int ofTo = to.hashAsWritten();
        long key = (long) (ofFrom + ofTo) << HASH_SHIFT | (ofFrom > ofTo ? BACKWARDS : 0) | count;
        ends[2 * count] = from;
        ends[2 * count + 1] = to;
        unsorted[count++] = key;
        starts[bucket(key)]++;
        from = to;
        ofFrom = ofTo;
      }
    }
  }

  private int bucket(long key) {
    return (int) (key >>> HASH_SHIFT >>> (Long.SIZE - HASH_SHIFT - bucketBits));
  }

  /** Fills each bucket from its end, which thereby becomes its start. */
  private void deal(long[] unsorted) {
    for (long key : unsorted) {
      keys[--starts[bucket(key)]] = key;
    }
  }

  int buckets() {
    return starts.length - 1;
  }

  int size(int bucket) {
    return starts[bucket + 1] - starts[bucket];
  }

  /** A bucket's edges that have no partner, each as its start and its end. */
  List<Position[]> unshared(int bucket) {
    int end = starts[bucket + 1];
    Arrays.sort(keys, starts[bucket], end);
    List<Position[]> unshared = new ArrayList<>();
    for (int first = starts[bucket], next = first; first < end; first = next) {
      while (next < end && keys[next] >> HASH_SHIFT == keys[first] >> HASH_SHIFT) {
        next++;
      }
      // Of one hash, the forward edges come first.
      for (int low = first, high = next - 1; low <= high; low++, high--) {
        int a = 2 * (int) keys[low];
        int b = 2 * (int) keys[high];
        if (!ends[a].isWrittenLike(ends[b + 1]) || !ends[a + 1].isWrittenLike(ends[b])) {
          unshared.add(new Position[] {ends[a], ends[a + 1]});
          if (low < high) {
            unshared.add(new Position[] {ends[b], ends[b + 1]});
          }
        }
      }
    }
    return unshared;
  }
}
