package dev.plumbline.crosscheck.explain.page;

import dev.plumbline.crosscheck.explain.EpsWindow;
import dev.plumbline.crosscheck.explain.EpsWindow.Sample;
import dev.plumbline.crosscheck.explain.page.Panel.LegendKey;
import dev.plumbline.crosscheck.explain.page.Panel.Swatch;
import dev.plumbline.crosscheck.model.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The size of the error against eps. Both axes are logarithmic, with a place apart for 0. */
final class EpsChart {
  private static final int HEIGHT = 400;
  private static final int LEFT = 62;
  private static final int RIGHT = Panel.WIDTH - 24;
  private static final int TOP = 30;
  private static final int BOTTOM = HEIGHT - 50;

  /** The room between an axis's 0 and its least power of ten. */
  private static final int BREAK = 36;

  private static final int MOST_TICKS = 5;

  private EpsChart() {}

  /** Powers of ten laid out from one place to another. */
  private record Axis(int low, int high, double zero, double first, double last) {
    static Axis over(List<Double> logs, double zero, double first, double last) {
      List<Double> finite = logs.stream().filter(Double::isFinite).toList();
      int low = finite.isEmpty() ? -1 : (int) Math.floor(Collections.min(finite));
      int high = finite.isEmpty() ? 0 : (int) Math.ceil(Collections.max(finite));
      return new Axis(low, Math.max(high, low + 1), zero, first, last);
    }

    /** The logarithm of 0 is at the zero, and that of a missing answer at the far end. */
    double place(double log) {
      if (Double.isInfinite(log)) {
        return log < 0 ? zero : last;
      }
      return first + (last - first) * (log - low) / (high - low);
    }

    List<Integer> ticks() {
      int step = (high - low + MOST_TICKS - 1) / MOST_TICKS;
      return IntStream.rangeClosed(low, high).filter(power -> power % step == 0).boxed().toList();
    }
  }

  static Panel of(EpsWindow window, String caption) {
    List<Sample> samples = window.samples();
    List<Double> errors = samples.stream().map(EpsChart::logError).toList();
    Axis x =
        Axis.over(
            samples.stream().map(s -> log(s.eps())).toList(), LEFT + 8, LEFT + 8 + BREAK, RIGHT);
    Axis y = Axis.over(errors, BOTTOM - 8, BOTTOM - 8 - BREAK, TOP + 12);
    Markup svg = Markup.drawing("The error for each eps", Panel.WIDTH, HEIGHT);
    for (EpsWindow.Range range : window.right()) {
      double from = x.place(log(range.from())) - 3;
      svg.box("band", from, TOP, x.place(log(range.to())) + 3 - from, BOTTOM - TOP);
    }
    drawAxes(svg, x, y);
    double own = x.place(log(window.own()));
    svg.line("own", own, TOP - 4, own, BOTTOM)
        .label(own > RIGHT - 40 ? "end" : "middle", own, TOP - 16, "eps in use");
    for (int i = 0; i < samples.size(); i++) {
      String style =
          samples.get(i).isRight()
              ? "good"
              : errors.get(i) == Double.POSITIVE_INFINITY ? "silent" : "bad";
      svg.circle(style, x.place(log(samples.get(i).eps())), y.place(errors.get(i)), 3);
    }
    List<LegendKey> keys =
        new ArrayList<>(
            List.of(
                new LegendKey(Swatch.DOT, "good", "right"),
                new LegendKey(Swatch.DOT, "bad", "wrong")));
    if (errors.contains(Double.POSITIVE_INFINITY)) {
      keys.add(new LegendKey(Swatch.DOT, "silent", "no answer"));
    }
    if (!window.right().isEmpty()) {
      keys.add(new LegendKey(Swatch.AREA, "band", "the eps window"));
    }
    return new Panel("Error against eps", svg.close(), keys, caption);
  }

  private static void drawAxes(Markup svg, Axis x, Axis y) {
    for (int power : y.ticks()) {
      svg.line("rule", LEFT, y.place(power), RIGHT, y.place(power))
          .label("end faint", LEFT - 6, y.place(power), power(power));
    }
    for (int power : x.ticks()) {
      svg.line("axis", x.place(power), BOTTOM, x.place(power), BOTTOM + 5)
          .label("middle faint", x.place(power), BOTTOM + 17, power(power));
    }
    svg.label("end faint", LEFT - 6, y.zero, "0")
        .label("middle faint", x.zero, BOTTOM + 17, "0")
        .line("axis", LEFT, BOTTOM, RIGHT, BOTTOM)
        .label("middle", (LEFT + RIGHT) / 2.0, HEIGHT - 12, "eps")
        .label("start", 0, TOP - 16, "|error|");
  }

  private static String power(int exponent) {
    return exponent == 0 ? "1" : "1E" + exponent;
  }

  private static double log(double eps) {
    return StrictMath.log10(eps);
  }

  /** By way of a decimal, since an error may be beyond the range of a double. */
  private static double logError(Sample sample) {
    Optional<BigFraction> error = sample.comparison().error();
    if (error.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal size = new BigDecimal(Numbers.rounded(error.get().abs(), 3));
    return log(size.unscaledValue().doubleValue()) - size.scale();
  }
}
