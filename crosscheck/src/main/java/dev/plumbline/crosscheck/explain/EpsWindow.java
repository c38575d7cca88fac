package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.Watchable;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.exact.ExactValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The solver's verdict for eps from 0 up to the size of the input.
 *
 * @param own the eps that it was run with
 * @param samples in rising order, {@code own} among them
 */
public record EpsWindow(double own, List<Sample> samples) {
  /** Eps is compared with ratios, lengths and areas. This many decades below each, it is as 0. */
  private static final int DECADES_BELOW = 18;

  private static final int MOST_DECADES_IN_DETAIL = 60;
  private static final int LAST_DECADE = 308;

  /** One run. */
  public record Sample(double eps, Comparison comparison) {
    /** Whether the solver was not at fault. */
    public boolean isRight() {
      return !comparison.verdict().isFailure();
    }
  }

  /** Neighbouring samples that were all right. */
  public record Range(double from, double to) {
    /** Those of some rising values that pass a test. */
    static List<Range> of(Collection<Double> values, Predicate<Double> isRight) {
      List<Range> ranges = new ArrayList<>();
      boolean open = false;
      for (double eps : values) {
        boolean right = isRight.test(eps);
        if (right) {
          ranges.add(new Range(open ? ranges.remove(ranges.size() - 1).from : eps, eps));
        }
        open = right;
      }
      return ranges;
    }

    /** As in "at 0 and from 1E-9 to 1E-6". */
    public static String text(List<Range> ranges) {
      return ranges.stream()
          .map(
              range ->
                  range.from == range.to
                      ? "at " + Numbers.shortest(range.from)
                      : "from "
                          + Numbers.shortest(range.from)
                          + " to "
                          + Numbers.shortest(range.to))
          .collect(Collectors.joining(" and "));
    }
  }

  static EpsWindow of(
      Referee referee, Figure figure, ExactValue exact, Watchable<?, ?> solver, double own) {
    return new EpsWindow(
        own,
        values(figure.size().doubleValue(), own).stream()
            .map(
                eps ->
                    new Sample(eps, referee.judge(figure.input(), exact, solver.runWithEps(eps))))
            .toList());
  }

  /** Zero, then 1, 2 and 5 times each power of ten; only the powers if there are very many. */
  static Set<Double> values(double size, double own) {
    int top =
        (int) Math.max(-LAST_DECADE, Math.min(LAST_DECADE, Math.floor(StrictMath.log10(size))));
    int bottom = Math.max(-LAST_DECADE, Math.min(0, 2 * top) - DECADES_BELOW);
    List<Integer> steps = top - bottom > MOST_DECADES_IN_DETAIL ? List.of(1) : List.of(1, 2, 5);
    Set<Double> values = new TreeSet<>(List.of(0.0, own + 0.0));
    for (int decade = bottom; decade <= top; decade++) {
      for (int step : steps) {
        double eps = Double.parseDouble(step + "e" + decade);
        if (eps <= size && Double.isFinite(eps)) {
          values.add(eps);
        }
      }
    }
    return values;
  }

  /** The ranges that gave the right answer. Values between two samples were not tried. */
  public List<Range> right() {
    List<Double> right = samples.stream().filter(Sample::isRight).map(Sample::eps).toList();
    return Range.of(samples.stream().map(Sample::eps).toList(), right::contains);
  }

  /** The greatest eps that was tried. */
  public double greatest() {
    return samples.get(samples.size() - 1).eps;
  }
}
