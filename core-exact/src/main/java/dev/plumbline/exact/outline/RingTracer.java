package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Walks a {@link BoundaryGraph} into simple rings, and groups them by face.
 *
 * <p>A walk keeps one face on its left. It comes to a node twice where a hole touches the shell or
 * another hole, and the loop in between is then cut off as a ring of its own. Each face is
 * connected, so this gives it one shell, and holes that do not cut it apart: a valid polygon.
 */
final class RingTracer {
  private static final int OFF_PATH = -1;

  private final BoundaryGraph graph;
  private final Predicates predicates;
  private final BitSet touches;
  private final boolean[] walked;
  private final int[] path;
  private final int[] placeOnPath;

  /** For the first edge of each face, its rings. */
  private final Map<Integer, List<int[]>> ringsOfFace = new HashMap<>();

  private final List<List<int[]>> faces = new ArrayList<>();

  private RingTracer(BoundaryGraph graph, BitSet touches, Predicates predicates) {
    this.graph = graph;
    this.touches = touches;
    this.predicates = predicates;
    walked = new boolean[graph.count()];
    path = new int[graph.count()];
    placeOnPath = new int[predicates.vertices().count()];
    Arrays.fill(placeOnPath, OFF_PATH);
  }

  /** The nodes that the boundary passes more than once. */
  static BitSet touches(BoundaryGraph graph) {
    BitSet passed = new BitSet();
    BitSet touches = new BitSet();
    for (int edge = 0; edge < graph.count(); edge++) {
      (passed.get(graph.start(edge)) ? touches : passed).set(graph.start(edge));
    }
    return touches;
  }

  /**
   * Each face's rings as nodes, the shell first. A ring starts at its least node, and has only
   * corners and the nodes at which it touches another.
   */
  static List<List<int[]>> trace(BoundaryGraph graph, BitSet touches, Predicates predicates) {
    RingTracer tracer = new RingTracer(graph, touches, predicates);
    for (int edge = 0; edge < graph.count(); edge++) {
      if (!tracer.walked[edge]) {
        tracer.walk(edge);
      }
    }
    return tracer.faces;
  }

  private void walk(int first) {
    int face = graph.face(first);
    if (face == first) {
      faces.add(new ArrayList<>(1));
      ringsOfFace.put(face, faces.get(faces.size() - 1));
    }
    List<int[]> rings = Objects.requireNonNull(ringsOfFace.get(face), "an earlier shell");
    int length = 0;
    int edge = first;
    boolean shellIsOpen = face == first;
    while (true) {
      int node = graph.start(edge);
      int earlier = placeOnPath[node];
      if (earlier != OFF_PATH) {
        // The first edge of a face is on its shell, so that is the first loop back to the start.
        rings.add(shellIsOpen && earlier == 0 ? 0 : rings.size(), cutOff(earlier, length));
        shellIsOpen &= earlier != 0;
        length = earlier;
      }
      if (walked[edge]) {
        return;
      }
      walked[edge] = true;
      placeOnPath[node] = length;
      path[length++] = node;
      edge = graph.next(edge);
    }
  }

  /** Takes a loop off the end of the path. */
  private int[] cutOff(int from, int to) {
    int least = from;
    for (int i = from; i < to; i++) {
      placeOnPath[path[i]] = OFF_PATH;
      least = path[i] < path[least] ? i : least;
    }
    int[] ring = new int[to - from];
    System.arraycopy(path, least, ring, 0, to - least);
    System.arraycopy(path, from, ring, to - least, least - from);
    return withoutStraight(ring, predicates, i -> !touches.get(ring[i]));
  }

  /** The ring without those of its straight vertices whose places pass a test. */
  static int[] withoutStraight(int[] ring, Predicates predicates, IntPredicate mayGo) {
    int[] kept = new int[ring.length];
    kept[0] = ring[0]; // The least vertex is a corner.
    int count = 1;
    for (int i = 1; i < ring.length; i++) {
      int after = ring[i + 1 == ring.length ? 0 : i + 1];
      // A vertex lies between its neighbours in the order of nodes, unless the ring turns back.
      boolean onward = ring[i - 1] < ring[i] == ring[i] < after;
      if (!onward || !mayGo.test(i) || predicates.side(ring[i - 1], after, ring[i]) != Side.ON) {
        kept[count++] = ring[i];
      }
    }
    return count == ring.length ? ring : Arrays.copyOf(kept, count);
  }
}
