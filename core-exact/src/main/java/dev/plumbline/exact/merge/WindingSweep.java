package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.index.SweepLine;
import dev.plumbline.exact.index.SweepLine.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lays two lists of pieces over each other, and finds the boundary of the points round which they
 * wind as often as a rule asks. For n pieces with k crossings that takes O((n + k) log n) steps
 * (Bentley and Ottmann).
 *
 * <p>Points are met from left to right, and then bottom to top, so a vertical piece is like any
 * other. At each, all the strands that reach it leave the line, and those that go on or start there
 * enter it in the order of their directions. So nothing is a special case, but that strands of one
 * direction become one, with the sum of their weights. The winding number is carried up the line.
 */
public final class WindingSweep {
  /** In the place of a point's number, for a crossing. */
  private static final int UNLISTED = -1;

  /** Hears of each point at which the sweep stops. */
  public interface Observer {
    /**
     * Takes one point.
     *
     * @param through how many strands have it between their ends
     * @param simple whether every winding number around it is 0 or 1
     */
    void passed(SweepPoint point, int through, boolean simple);
  }

  private final Predicates predicates;
  private final IntPredicate rule;
  private final Observer observer;

  // The ends of the given pieces. For each, the strands that start there, and one that ends there.
  private final List<SweepPoint> points;
  private final @Nullable Strand[] starting;
  private final @Nullable Strand[] arriving;

  private final SweepLine line = new SweepLine();
  private final List<Strand> numbered = new ArrayList<>();
  private final CrossingQueue crossings;

  // The strands left and right of the point at hand, each bottom to top.
  private final List<Strand> leaving = new ArrayList<>();
  private final List<Strand> entering = new ArrayList<>();
  private final List<Piece> ending = new ArrayList<>();

  private final PieceList result;

  private WindingSweep(
      int mostPoints, IntPredicate rule, Observer observer, Predicates predicates) {
    this.predicates = predicates;
    this.rule = rule;
    this.observer = observer;
    points = new ArrayList<>(mostPoints);
    starting = new Strand[mostPoints];
    arriving = new Strand[mostPoints];
    crossings = new CrossingQueue(predicates.vertices());
    result = new PieceList(new ArrayList<>(mostPoints), new ArrayList<>(mostPoints));
  }

  /** The boundary of the points whose winding number passes a rule, which 0 must not. */
  public static PieceList of(
      PieceList paths, IntPredicate rule, Observer observer, Predicates predicates) {
    return of(paths, PieceList.EMPTY, 1, rule, observer, predicates);
  }

  /** The same for the first list's winding number, plus so many times the second's. */
  static PieceList of(
      PieceList first,
      PieceList second,
      int times,
      IntPredicate rule,
      Observer observer,
      Predicates predicates) {
    int mostPoints = first.points().size() + second.points().size();
    WindingSweep sweep = new WindingSweep(mostPoints, rule, observer, predicates);
    sweep.load(first, second, times);
    sweep.run();
    return sweep.result;
  }

  /** Merges the two lists of points, and files each piece under its start. */
  private void load(PieceList first, PieceList second, int times) {
    List<SweepPoint> a = first.points();
    List<SweepPoint> b = second.points();
    int[] ofA = new int[a.size()];
    int[] ofB = new int[b.size()];
    for (int i = 0, j = 0; i < ofA.length || j < ofB.length; ) {
      int order =
          i == ofA.length
              ? 1
              : j == ofB.length ? -1 : a.get(i).compare(b.get(j), predicates.vertices());
      points.add(order <= 0 ? a.get(i) : b.get(j));
      if (order <= 0) {
        ofA[i++] = points.size() - 1;
      }
      if (order >= 0) {
        ofB[j++] = points.size() - 1;
      }
    }
    file(first.pieces(), ofA, 1);
    file(second.pieces(), ofB, times);
  }

  private void file(List<Piece> pieces, int[] numbers, int times) {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Strand strand =
          new Strand(piece.edge, piece.ascending, numbers[piece.to], times * piece.weight);
      file(strand, numbers[piece.from]);
    }
  }

  private void file(Strand strand, int start) {
    strand.sibling = starting[start];
    starting[start] = strand;
  }

  /** A crossing at a listed point needs no stop of its own: passing the point does away with it. */
  private void run() {
    for (int next = 0; next < points.size(); ) {
      CrossingQueue.Crossing crossing = crossings.pollBefore(points.get(next));
      if (crossing != null) {
        pass(crossing.point, UNLISTED, crossing.lower);
      } else {
        pass(points.get(next), next, arriving[next]);
        next++;
      }
    }
  }

  /** Moves the line past a point. The hint saves a search if it is still in the line. */
  private void pass(SweepPoint point, int number, @Nullable Strand hint) {
    Entry lower = findLeaving(point, number, hint == null ? null : hint.entry);
    int through = findEntering(number);
    Strand below = strandAt(lower);
    int winding = below == null ? 0 : below.windingAbove();
    int bits = winding;
    for (int i = 0; i < leaving.size(); i++) {
      bits |= leaving.get(i).windingAbove();
    }
    for (int i = 0; i < entering.size(); i++) {
      entering.get(i).windingBelow = winding;
      winding += entering.get(i).weight;
      bits |= winding;
    }
    observer.passed(point, through, (bits & ~1) == 0);
    record(point);
    Entry top = replaceLeaving(lower);
    findCrossing(below, strandAt(lower.above()));
    if (!entering.isEmpty()) {
      findCrossing(strandAt(top), strandAt(top.above()));
    }
  }

  /** Lists the strands that reach a point, and returns the entry below them. */
  private Entry findLeaving(SweepPoint point, int number, @Nullable Entry reaching) {
    Entry lower;
    if (reaching == null) {
      lower = line.highest(strand -> numbered.get(strand).sideOf(point, predicates) == Side.LEFT);
    } else {
      lower = reaching.below();
      while (reaches(lower, point, number)) {
        lower = lower.below();
      }
    }
    leaving.clear();
    for (Entry entry = lower.above(); reaches(entry, point, number); entry = entry.above()) {
      leaving.add(numbered.get(entry.edge));
    }
    return lower;
  }

  private boolean reaches(Entry entry, SweepPoint point, int number) {
    Strand strand = strandAt(entry);
    return strand != null && (strand.end == number || strand.sideOf(point, predicates) == Side.ON);
  }

  private @Nullable Strand strandAt(Entry entry) {
    return entry.edge == SweepLine.NO_EDGE ? null : numbered.get(entry.edge);
  }

  /** Lists the strands that go on or start at a point, and returns how many go on. */
  private int findEntering(int number) {
    entering.clear();
    for (int i = leaving.size() - 1; i >= 0; i--) {
      if (leaving.get(i).end != number) {
        entering.add(leaving.get(i));
      }
    }
    int through = entering.size();
    if (number != UNLISTED) {
      for (Strand strand = starting[number]; strand != null; strand = strand.sibling) {
        entering.add(strand);
      }
    }
    // Those that go on have crossed, and so are in order already.
    if (entering.size() > Math.max(1, through)) {
      entering.sort(this::compare);
      joinCollinear();
    }
    return through;
  }

  /** Bottom to top, and the shorter first. */
  private int compare(Strand a, Strand b) {
    Side side = a.sideOf(b, predicates);
    return side == Side.ON ? Integer.compare(a.end, b.end) : side == Side.LEFT ? -1 : 1;
  }

  /**
   * Of entering strands that have one direction, each stretch between two ends gets the weight of
   * all that cover it. The first stretch enters now, and the others when the sweep gets there.
   * Stretches are filed again where more pieces start along them, but all except log n then at
   * least halve.
   */
  private void joinCollinear() {
    int kept = 0;
    for (int first = 0, end = 1; first < entering.size(); first = end++) {
      Strand shortest = entering.get(first);
      while (end < entering.size() && shortest.sideOf(entering.get(end), predicates) == Side.ON) {
        end++;
      }
      if (end == first + 1) {
        entering.set(kept++, shortest);
        continue;
      }
      Strand longest = entering.get(end - 1);
      int weight = 0;
      for (int i = end - 1; i >= first; i--) {
        Strand strand = entering.get(i);
        weight += strand.weight;
        if (weight != 0 && (i == first || entering.get(i - 1).end != strand.end)) {
          Strand stretch = new Strand(longest.edge, longest.ascending, strand.end, weight);
          if (i == first) {
            entering.set(kept++, stretch);
          } else {
            file(stretch, entering.get(i - 1).end);
          }
        }
      }
    }
    entering.subList(kept, entering.size()).clear();
  }

  /** Ends and starts the result's pieces at a point, unless its boundary only runs straight on. */
  private void record(SweepPoint point) {
    ending.clear();
    for (int i = 0; i < leaving.size(); i++) {
      Strand strand = leaving.get(i);
      if (strand.output != null) {
        ending.add(strand.output);
        strand.output = null;
      }
    }
    int number = result.points().size();
    int starts = 0;
    for (int i = 0; i < entering.size(); i++) {
      Strand strand = entering.get(i);
      boolean insideAbove = rule.test(strand.windingAbove());
      if (insideAbove != rule.test(strand.windingBelow)) {
        starts++;
        if (starts == 1 && ending.size() == 1 && runsOn(ending.get(0), i)) {
          strand.output = ending.get(0);
          return; // No strand above is boundary, so the result needs no point here.
        }
        strand.output =
            new Piece(strand.edge, strand.ascending, insideAbove ? 1 : -1, number, number);
        result.pieces().add(strand.output);
      }
    }
    for (int i = 0; i < ending.size(); i++) {
      ending.get(i).to = number;
    }
    if (starts + ending.size() > 0) {
      result.points().add(point);
    }
  }

  /** Whether the lowest entering strand that is boundary is the only one, and on a piece's edge. */
  private boolean runsOn(Piece piece, int place) {
    boolean inside = rule.test(entering.get(place).windingAbove());
    for (int i = place + 1; i < entering.size(); i++) {
      if (rule.test(entering.get(i).windingAbove()) != inside) {
        return false;
      }
    }
    return piece.edge == entering.get(place).edge;
  }

  /** Puts the entering strands in the place of the leaving ones, and returns the top entry. */
  private Entry replaceLeaving(Entry lower) {
    for (int i = 0; i < leaving.size(); i++) {
      leaving.get(i).entry = null;
      leaving.get(i).crossing = null;
    }
    Entry top = lower;
    for (int i = 0; i < entering.size(); i++) {
      Strand strand = entering.get(i);
      if (strand.number == Strand.UNNUMBERED) {
        strand.number = numbered.size();
        numbered.add(strand);
      }
      top = i < leaving.size() ? top.above() : line.insertAbove(top, strand.number);
      top.edge = strand.number;
      strand.entry = top;
      arriving[strand.end] = strand;
    }
    for (int i = entering.size(); i < leaving.size(); i++) {
      line.remove(top.above());
    }
    return top;
  }

  /** New neighbours cross if the one that ends first ends beyond the other. */
  private void findCrossing(@Nullable Strand lower, @Nullable Strand upper) {
    if (lower == null) {
      return;
    }
    lower.crossing = null;
    if (upper != null
        && (lower.end < upper.end
            ? upper.sideOf(points.get(lower.end), predicates) == Side.LEFT
            : upper.end < lower.end
                && lower.sideOf(points.get(upper.end), predicates) == Side.RIGHT)) {
      crossings.add(SweepPoint.ofCrossing(lower.edge, upper.edge, predicates), lower);
    }
  }
}
