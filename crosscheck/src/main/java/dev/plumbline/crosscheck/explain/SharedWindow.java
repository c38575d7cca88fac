package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * The values of a program's eps that mend all of some findings, and hold for a sample of other
 * cases. The window of one finding is no advice, since the next may need the opposite.
 *
 * @param own the eps in the code
 * @param others how many of the sample were tried, at both ends of each range
 */
public record SharedWindow(double own, List<EpsWindow.Range> right, int findings, int others) {
  /**
   * Tries the findings at every value, and then the sample. A case in that which fails already, and
   * which none of the values left mends, has another fault.
   *
   * @param isRight whether the program is right for a case with an eps
   */
  static SharedWindow of(
      double own, List<Case> findings, Stream<Case> sample, BiPredicate<Case, Double> isRight) {
    double size =
        findings.stream()
            .mapToDouble(input -> new Figure(input).size().doubleValue())
            .max()
            .orElseThrow();
    Set<Double> values = EpsWindow.values(size, own);
    Set<Double> left = new HashSet<>(values);
    findings.forEach(input -> left.removeIf(eps -> !isRight.test(input, eps)));
    int tried = 0;
    for (Iterator<Case> cases = sample.iterator(); !left.isEmpty() && cases.hasNext(); tried++) {
      Case input = cases.next();
      Set<Double> before = Set.copyOf(left);
      for (boolean narrowed = true; narrowed; ) {
        narrowed =
            left.removeAll(
                EpsWindow.Range.of(values, left::contains).stream()
                    .flatMap(range -> Stream.of(range.from(), range.to()))
                    .distinct()
                    .filter(eps -> !isRight.test(input, eps))
                    .toList());
      }
      if (left.isEmpty() && !isRight.test(input, own)) {
        left.addAll(before);
      }
    }
    return new SharedWindow(
        own, EpsWindow.Range.of(values, left::contains), findings.size(), tried);
  }

  /** The advice. */
  public String sentence() {
    String found =
        (findings == 1 ? "the finding" : "all " + findings + " findings") + " that it bears on";
    return "Its eps is "
        + Numbers.shortest(own)
        + ". "
        + (right.isEmpty()
            ? "No eps serves: none that was tried mends "
                + found
                + (others == 0 ? "." : " without breaking a case that passes.")
            : "An eps %s mends %s, and breaks none of %s."
                .formatted(
                    EpsWindow.Range.text(right), found, Numbers.plural(others, "other case")));
  }
}
