package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How close an answer has to be. */
public final class ToleranceOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "E",
      converter = Bound.class,
      description = "Set both the relative and the absolute tolerance, as contests do.")
  private @Nullable BigFraction both;

  @Option(
      names = "--rel-tol",
      paramLabel = "E",
      converter = Bound.class,
      description =
          "Allow this error, as a share of the exact value. The default is 1e-9, or 1e-5 for floats.")
  private @Nullable BigFraction relative;

  @Option(
      names = "--abs-tol",
      paramLabel = "E",
      converter = Bound.class,
      description =
          "Allow this error in any case. The default is rounding noise at the scale of the result.")
  private @Nullable BigFraction absolute;

  /** The fallback, overridden by whatever was given. The narrower flag wins. */
  public Tolerance orElse(Tolerance fallback) {
    Tolerance base = both != null ? Tolerance.of(both) : fallback;
    BigFraction share = relative != null ? relative : base.relative();
    return absolute != null
        ? new Tolerance(share, Optional.of(absolute))
        : new Tolerance(share, base.absolute(), base.noise());
  }

  /** Reads a decimal exactly. */
  public static final class Bound implements ITypeConverter<BigFraction> {
    private static final int MOST_PLACES = 10_000;

    @Override
    public BigFraction convert(String text) {
      BigDecimal value;
      try {
        value = new BigDecimal(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a decimal number");
      }
      if (value.signum() < 0) {
        throw new TypeConversionException("'" + text + "' is negative");
      }
      if (Math.abs((long) value.scale()) > MOST_PLACES) {
        throw new TypeConversionException("'" + text + "' has an exponent beyond " + MOST_PLACES);
      }
      return Numbers.fraction(value);
    }
  }
}
