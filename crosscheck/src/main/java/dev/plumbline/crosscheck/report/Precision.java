package dev.plumbline.crosscheck.report;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Region;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** How many digits of a result are printed. */
public sealed interface Precision {
  /** The value, correctly rounded. */
  String text(ExactValue value);

  /** How to write the coordinates of a region. */
  Function<BigFraction, String> coordinates(Region region);

  /**
   * Significant digits.
   *
   * @param count at least 1
   */
  record Digits(int count) implements Precision {
    @Override
    public String text(ExactValue value) {
      return value.toDigits(count).toString();
    }

    @Override
    public Function<BigFraction, String> coordinates(Region region) {
      return coordinate -> Numbers.rounded(coordinate, count);
    }
  }

  /**
   * Places after the point.
   *
   * @param count at least 0
   */
  record Decimals(int count) implements Precision {
    @Override
    public String text(ExactValue value) {
      return value.toDecimals(count).toPlainString();
    }

    @Override
    public Function<BigFraction, String> coordinates(Region region) {
      return this::coordinate;
    }

    /** One coordinate, trailing zeros included. */
    public String coordinate(BigFraction value) {
      return value.bigDecimalValue(count, RoundingMode.HALF_EVEN).toPlainString();
    }
  }

  /**
   * Twenty digits. A region gets more where it has a finite decimal, or its corners would merge.
   */
  record Usual() implements Precision {
    public static final int DIGITS = 20;

    @Override
    public String text(ExactValue value) {
      return new Digits(DIGITS).text(value);
    }

    @Override
    public Function<BigFraction, String> coordinates(Region region) {
      for (int digits = DIGITS; ; digits *= 2) {
        int count = digits;
        Function<BigFraction, String> text =
            coordinate ->
                Numbers.decimal(coordinate)
                    .map(decimal -> Numbers.text(decimal.stripTrailingZeros()))
                    .orElseGet(() -> Numbers.rounded(coordinate, count));
        Set<String> corners = new HashSet<>();
        for (Point corner : region.vertices()) {
          corners.add(text.apply(corner.x()) + " " + text.apply(corner.y()));
        }
        if (corners.size() == region.vertices().size()) {
          return text;
        }
      }
    }
  }
}
