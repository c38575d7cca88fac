package dev.plumbline.crosscheck.fuzz.search;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Coverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The cases that are worth mutating: the user's own, and for each feature a small case that had it.
 *
 * <p>Half of the parents come from there. The others are the latest case to take a rare edge, so
 * the search wanders around code that few cases reach. A parent whose mutants hang or often fail is
 * retired, since they cost time and repeat a failure that is known.
 *
 * <p>It is for one thread, and the same calls give the same parents.
 */
public final class Corpus {
  /** Besides the user's own. When it is full, the oldest case leaves. */
  static final int MOST_CASES = 2000;

  /** A case takes a feature over from one that is larger by this factor. */
  private static final double MUCH_LARGER = 1.25;

  /** An edge is rare if the fewest cases took it, among a sample of this share of the edges. */
  private static final double SAMPLE_SHARE = 0.125;

  private static final int LEAST_SAMPLE = 4;
  private static final int LARGEST_SAMPLE = 64;

  /** A parent retires when this many of its mutants have failed, if that is one in so many. */
  private static final int FAILURES_TO_RETIRE = 3;

  private final List<Parent> given = new ArrayList<>();
  private final List<Parent> found = new ArrayList<>();
  private final List<Edge> taken = new ArrayList<>();
  private @Nullable Edge[] edges = new Edge[0];

  /** A case, and how its mutants have fared. */
  public static final class Parent {
    private final Case input;
    private final int size;
    private int features;
    private int mutants;
    private int failures;
    private boolean retired;

    private Parent(Case input, int size) {
      this.input = input;
      this.size = size;
    }

    private long spent() {
      return (mutants + 1L) * size;
    }

    public Case input() {
      return input;
    }
  }

  private static final class Edge {
    /** The case that is kept for each power of two of its count. */
    final @Nullable Parent[] holders = new Parent[Coverage.POWERS];

    Parent latest;

    /** How often it was taken or chosen. Both count, or one that mutants miss would stay rare. */
    long uses;

    Edge(Parent first) {
      latest = first;
    }
  }

  /** Adds a case of the user's, which need not be legal. */
  public Parent give(Case input) {
    Parent parent = new Parent(input, 1);
    given.add(parent);
    return parent;
  }

  /** The next case to mutate, if there is any. */
  public Optional<Parent> next(UniformRandomProvider random) {
    if (!taken.isEmpty() && random.nextBoolean()) {
      Edge rare = rareEdge(random);
      rare.uses++;
      if (!rare.latest.retired) {
        return Optional.of(rare.latest);
      }
    }
    List<Parent> pool =
        found.isEmpty() || (!given.isEmpty() && random.nextBoolean()) ? given : found;
    if (pool.isEmpty()) {
      return Optional.empty();
    }
    // A newcomer catches up, and a small case gets more turns.
    Parent one = pool.get(random.nextInt(pool.size()));
    Parent other = pool.get(random.nextInt(pool.size()));
    return Optional.of(one.spent() <= other.spent() ? one : other);
  }

  private Edge rareEdge(UniformRandomProvider random) {
    int sample =
        Math.max(LEAST_SAMPLE, Math.min(LARGEST_SAMPLE, (int) (SAMPLE_SHARE * taken.size())));
    Edge rarest = taken.get(random.nextInt(taken.size()));
    for (int i = 1; i < sample; i++) {
      Edge edge = taken.get(random.nextInt(taken.size()));
      rarest = edge.uses < rarest.uses ? edge : rarest;
    }
    return rarest;
  }

  /** Takes the run of any case, and its parent if it had one. */
  public void learn(Behaviour run, Optional<Parent> parent) {
    parent.ifPresent(known -> charge(known, run));
    Parent fresh = new Parent(run.input, run.size);
    for (int feature : run.features) {
      Edge edge = edge(feature / Coverage.POWERS, fresh);
      edge.uses++;
      edge.latest = fresh;
      Parent holder = edge.holders[feature % Coverage.POWERS];
      if (holder == null || holder.retired || holder.size > MUCH_LARGER * fresh.size) {
        edge.holders[feature % Coverage.POWERS] = fresh;
        fresh.features++;
        if (holder != null && --holder.features == 0) {
          found.remove(holder);
        }
      }
    }
    if (fresh.features > 0) {
      found.add(fresh);
    }
    if (found.size() > MOST_CASES) {
      found.remove(0);
    }
  }

  private void charge(Parent parent, Behaviour mutant) {
    parent.mutants++;
    parent.failures += mutant.failed ? 1 : 0;
    boolean failsOften =
        parent.failures >= FAILURES_TO_RETIRE
            && parent.failures * FAILURES_TO_RETIRE >= parent.mutants;
    if (!parent.retired && (failsOften || mutant.timedOut())) {
      parent.retired = true;
      given.remove(parent);
      found.remove(parent);
    }
  }

  private Edge edge(int number, Parent first) {
    if (number >= edges.length) {
      edges = Arrays.copyOf(edges, 2 * number + 1);
    }
    Edge edge = edges[number];
    if (edge == null) {
      edge = new Edge(first);
      edges[number] = edge;
      taken.add(edge);
    }
    return edge;
  }

  /**
   * How many cases are kept for their features. A case of the user's is one if it has earned it.
   */
  public int size() {
    return found.size();
  }

  /** Those cases, the oldest first. */
  public List<Case> cases() {
    return found.stream().map(Parent::input).toList();
  }
}
