package dev.plumbline.crosscheck.explain.page;

import dev.plumbline.crosscheck.explain.page.Panel.LegendKey;
import dev.plumbline.crosscheck.explain.page.Panel.Swatch;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Mismatch;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Where an answer that is a shape went wrong, for the main picture.
 *
 * @param style how it is painted; always with an outline, so that a sliver shows
 * @param meaning its entry in the legend
 * @param region the place
 */
record MismatchLayer(String style, String meaning, Shape region) {
  private static final int MOST_EDGES = 100_000;
  private static final int DIGITS = 3;

  /** What was lost, invented and covered wrongly, as far as rounding does not account for each. */
  static List<MismatchLayer> of(Comparison comparison) {
    if (comparison.mismatch().isEmpty() || !comparison.verdict().isFailure()) {
      return List.of();
    }
    Mismatch mismatch = comparison.mismatch().get();
    // A wrong answer is off by more than the band, so one of the two is off by over half of it.
    BigFraction least = mismatch.band().divide(2);
    return Stream.of(
            of("missing", "lost", mismatch.lost(), least),
            of("extra", "invented", mismatch.invented(), least),
            of("defective", "invalid", Overlay.of(mismatch.answer().defective()), least))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<MismatchLayer> of(
      String style, String name, Overlay difference, BigFraction least) {
    ExactValue area = difference.difference();
    if (area.compareTo(least) <= 0) {
      return Optional.empty();
    }
    String meaning = name + ": " + Numbers.brief(area, DIGITS);
    try {
      Shape region = difference.withEdgeLimit(MOST_EDGES).differenceShape();
      return Optional.of(new MismatchLayer(style, meaning, region));
    } catch (ArithmeticException overLimit) {
      return Optional.of(new MismatchLayer(style, meaning + " (not drawn)", Shape.of()));
    }
  }

  LegendKey key() {
    return new LegendKey(Swatch.AREA, style, meaning);
  }

  void draw(Markup svg, Viewport view) {
    region
        .polygons()
        .forEach(polygon -> svg.empty("path", "class", style, "d", view.path(polygon)));
  }
}
