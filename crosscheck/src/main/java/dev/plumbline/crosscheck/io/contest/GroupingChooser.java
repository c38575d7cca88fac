package dev.plumbline.crosscheck.io.contest;

import static dev.plumbline.crosscheck.io.reader.ReadOptions.Contest.COUNTED;

import dev.plumbline.crosscheck.io.contest.Grouping.Header;
import dev.plumbline.crosscheck.io.contest.Grouping.Misfit;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Decides how contest text is grouped.
 *
 * <p>A grouping must use up the numbers exactly, and where several do, the line breaks choose, or
 * failing them a count. But a damaged file can fit by accident: a count of 3 over four triangles is
 * also three quadrilaterals. So a grouping that the line breaks do not bear out is refused when
 * they suggest another.
 */
record GroupingChooser(Words words, ReadOptions options, Consumer<String> warnings) {
  private static final Grouping QUADRILATERALS = new Grouping(Header.COUNT, 4);

  private static final String LAYOUTS =
      "the numbers fit no layout that is read: a count of shapes, which may be left out, and then"
          + " for every shape 6 numbers, or 8, or its vertex count directly before its x y pairs";

  GroupingTrial choose() {
    checkForRectangles();
    Boolean count = options.contest().count();
    List<GroupingTrial> trials = new ArrayList<>();
    for (Header header : Header.values()) {
      boolean asked =
          options.contest().multi()
              ? header == Header.CASES
              : header != Header.CASES && (count == null || count == (header == Header.COUNT));
      if (asked) {
        trials.addAll(tryAll(header));
      }
    }
    List<GroupingTrial> best = bestFits(trials);
    if (best.isEmpty()) {
      throw misfit(likeliest(trials), "");
    }
    GroupingTrial chosen = best.size() > 1 && best.get(0).shapes() > 0 ? settle(best) : best.get(0);
    if (!chosen.isNeat()) {
      checkAgainstLines(chosen, trials);
    }
    if (chosen.grouping().header() == Header.NONE) {
      checkWithoutCount(chosen);
    }
    return chosen;
  }

  /** Rows of four numbers are no polygons, however well the numbers can be regrouped. */
  private void checkForRectangles() {
    int first = words.size() > 1 && words.isAlone(0) && words.count(0) == words.lines() - 1 ? 1 : 0;
    if (!isTold() && words.size() > first && hasLinesOf(4, first)) {
      throw words
          .place(first)
          .refusal(
              "rows of four numbers make no polygon; if each is a rectangle, x1 y1 x2 y2, give --template "
                  + (first == 0 ? "'{corners}'" : "'{n}\\n{corners}'"));
    }
  }

  private boolean isTold() {
    return options.contest().multi() || options.contest().corners() != null;
  }

  /** Where the lines say nothing, a count that comes out right is evidence that it is one. */
  private GroupingTrial settle(List<GroupingTrial> tied) {
    List<GroupingTrial> counted =
        tied.stream().filter(t -> t.grouping().header() != Header.NONE).toList();
    if (counted.size() == 1 && tied.stream().noneMatch(GroupingTrial::isNeat)) {
      // Groupings with no count are tried first.
      warnings.accept("read as " + counted.get(0) + ", though it also makes " + tied.get(0));
      return counted.get(0);
    }
    if (counted.isEmpty()) {
      checkWidth(tied.get(0));
    }
    GroupingTrial first = counted.size() > 1 ? counted.get(0) : tied.get(0);
    GroupingTrial second = counted.isEmpty() ? tied.get(1) : counted.get(counted.size() - 1);
    throw twoFit(first, second);
  }

  private Refusal twoFit(GroupingTrial one, GroupingTrial other) {
    return words.place(0).refusal("two readings fit: " + one + ", or " + other);
  }

  private List<GroupingTrial> tryAll(Header header) {
    Integer given = options.contest().corners();
    List<GroupingTrial> trials = new ArrayList<>();
    for (int corners : given != null ? List.of(given) : List.of(3, 4, COUNTED)) {
      trials.add(new GroupingTrial(words, new Grouping(header, corners)));
    }
    return trials;
  }

  private static List<GroupingTrial> bestFits(List<GroupingTrial> trials) {
    List<GroupingTrial> best = new ArrayList<>();
    for (GroupingTrial trial : trials) {
      if (trial.fits() && !best.isEmpty() && trial.support() > best.get(0).support()) {
        best.clear();
      }
      if (trial.fits() && (best.isEmpty() || trial.support() == best.get(0).support())) {
        best.add(trial);
      }
    }
    return best;
  }

  private void checkAgainstLines(GroupingTrial chosen, List<GroupingTrial> trials) {
    List<GroupingTrial> rivals = trials.stream().filter(t -> !t.fits() && isSuggested(t)).toList();
    if (!rivals.isEmpty()) {
      throw misfit(likeliest(rivals), "; or else it is " + chosen);
    }
    // Lines of 7 and 9 numbers, with one number lost or added, can sum to quadrilaterals.
    boolean lineForEachShape = words.isAlone(0) && words.lines() == chosen.shapes() + 1;
    if (lineForEachShape
        && options.contest().corners() == null
        && chosen.grouping().equals(QUADRILATERALS)) {
      GroupingTrial polygons = new GroupingTrial(words, new Grouping(Header.COUNT, COUNTED));
      if (!polygons.fits()) {
        throw misfit(polygons, "; or else it is " + chosen);
      }
    }
    if (!options.contest().multi() && options.contest().count() == null) {
      for (GroupingTrial rival : bestFits(tryAll(Header.CASES))) {
        if (rival.isNeat() && rival.shapes() > 0) {
          throw twoFit(rival, chosen);
        }
      }
    }
  }

  /** Whether the lines follow a grouping for longer than chance would have them. */
  private boolean isSuggested(GroupingTrial rival) {
    return rival.isNeat() && (rival.shapes() > 1 || (rival.shapes() == 1 && words.lines() > 3));
  }

  /** With no count to confirm it, nearly any numbers fit some grouping. */
  private void checkWithoutCount(GroupingTrial chosen) {
    int corners = chosen.grouping().corners();
    if (options.contest().count() == null
        && options.contest().corners() == null
        && startsWithTwoVertexCounts()) {
      throw words
          .place(0)
          .refusal(
              "the first line may count the vertices of two polygons; put each count directly before its vertices, or read it as "
                  + chosen);
    }
    boolean evident = chosen.isNeat() && (corners != COUNTED || chosen.shapes() > 1);
    if (evident) {
      return;
    }
    checkWidth(chosen);
    if (options.contest().count() == null && startsLikeCount()) {
      GroupingTrial counted = likeliest(tryAll(Header.COUNT));
      throw counted.fits() ? twoFit(counted, chosen) : misfit(counted, "; or else it is " + chosen);
    }
  }

  /** Shapes that straddle lines of one width are an accident, and so are not even offered. */
  private void checkWidth(GroupingTrial trial) {
    int corners = trial.grouping().corners();
    int width = words.lineEnd(0);
    boolean straddles = corners != COUNTED && width > 2 && width % (2 * corners) != 0;
    if (!isTold() && straddles && width < words.size() && hasLinesOf(width, 0)) {
      throw words
          .place(0)
          .refusal(
              ("each line has " + width + " numbers, which make no triangle or quadrilateral;")
                  + " remove any ids or z values"
                  + (width % 2 == 0 ? ", or give --count no --corners " + width / 2 : ""));
    }
  }

  private boolean startsWithTwoVertexCounts() {
    return words.size() > 2
        && words.lineEnd(0) == 2
        && Math.min(words.count(0), words.count(1)) >= 3
        && 2 * (1 + words.count(0) + words.count(1)) == words.size();
  }

  /** Whether the first number stands alone, or is large enough to count a file now cut short. */
  private boolean startsLikeCount() {
    long count = words.count(0);
    if (count == 0) {
      return words.isAlone(0) && words.lines() < words.size();
    }
    return count > 0 && (words.isAlone(0) || 8 * count >= words.size());
  }

  /** Whether all lines from a word on have so many numbers. */
  private boolean hasLinesOf(int width, int first) {
    for (int start = first; start < words.size(); start += width) {
      if (words.lineEnd(start) != start + width) {
        return false;
      }
    }
    return true;
  }

  /** The grouping that the writer most likely meant, whose misfit is then the one to report. */
  private GroupingTrial likeliest(List<GroupingTrial> trials) {
    GroupingTrial likeliest = trials.get(0);
    for (GroupingTrial trial : trials) {
      if (likelihood(trial) > likelihood(likeliest)) {
        likeliest = trial;
      }
    }
    return likeliest;
  }

  private long likelihood(GroupingTrial trial) {
    boolean headerAgrees = (trial.grouping().header() != Header.NONE) == startsLikeCount();
    long neat = trial.neatShapes();
    // A vertex count that holds is better evidence than a line break, which many groupings share.
    long evidence = trial.grouping().corners() == COUNTED && neat > 1 ? 2 * neat : neat;
    return 2 * evidence + (headerAgrees ? 1 : 0);
  }

  private Refusal misfit(GroupingTrial trial, String alternative) {
    // A word that is no number is the likelier cause, and is refused here.
    for (int i = 0; i < words.size(); i++) {
      if (words.smallInteger(i) == NumberParser.NOT_SMALL) {
        words.number(i);
      }
    }
    Misfit misfit = Objects.requireNonNull(trial.misfit());
    List<GroupingTrial> multi =
        options.contest().multi() ? List.of() : bestFits(tryAll(Header.CASES));
    String hint = multi.isEmpty() ? alternative : "; or else it is " + multi.get(0);
    // Where the lines follow a grouping for not even one shape, its misfit would only mislead.
    if (hint.isEmpty() && !isTold() && trial.neatShapes() == 0 && words.lines() > 2) {
      return words.place(0).refusal(LAYOUTS);
    }
    return words.place(misfit.index()).refusal(misfit.cause() + hint);
  }
}
