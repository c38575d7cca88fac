package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.shadow.wire.Step;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers in a run's input, and how the program has read them. Signs are ignored. */
final class InputNumbers {
  private static final Pattern NUMBER = Pattern.compile("\\d++\\.?\\d*+(?:[eE][-+]?\\d{1,4})?");

  /** A parser of the program's own may be this many ulps off. */
  private static final int SLACK = 16;

  /** The bits that a long double has beyond a double's. */
  private static final int LONGER = 11;

  private final NavigableMap<Double, List<BigFraction>> written = new TreeMap<>();
  private final Set<Double> floats = new HashSet<>();

  InputNumbers(String input) {
    NUMBER
        .matcher(input)
        .results()
        .map(number -> new BigDecimal(number.group()))
        .filter(number -> number.signum() > 0)
        .distinct()
        .forEach(
            number -> {
              written
                  .computeIfAbsent(number.doubleValue(), key -> new ArrayList<>())
                  .add(Numbers.fraction(number));
              floats.add((double) number.floatValue());
            });
  }

  /** Whether a machine's value could be one of them. A 1 is more likely from the code. */
  boolean has(double value) {
    return Math.abs(value) != 1 && (floats.contains(Math.abs(value)) || !near(value).isEmpty());
  }

  /** Tells the machine's values that are one of them, in the type that a run reads them in. */
  DoublePredicate asReadBy(List<ShadowValue> values) {
    boolean other = otherType(values).isPresent();
    return value ->
        written.containsKey(Math.abs(value)) || (other && floats.contains(Math.abs(value)));
  }

  private Map<Double, List<BigFraction>> near(double value) {
    double size = Math.abs(value);
    return Double.isFinite(size)
        ? written.subMap(size - SLACK * Math.ulp(size), true, size + SLACK * Math.ulp(size), true)
        : Map.of();
  }

  /** What the program rounds them to, if that is floats or long doubles. */
  Optional<UnaryOperator<BigFraction>> otherType(List<ShadowValue> values) {
    Set<Double> asDoubles = new HashSet<>();
    Set<Double> plain = new HashSet<>();
    for (ShadowValue value : values) {
      asDoubles.addAll(near(value.high()).keySet());
      if (value.step() == Step.PLAIN
          && value.low() != 0
          && written.containsKey(Math.abs(value.high()))) {
        return Optional.of(InputNumbers::asLongDouble);
      }
      plain.add(value.step() == Step.PLAIN ? Math.abs(value.high()) : 0);
    }
    long asFloats =
        written.keySet().stream()
            .filter(number -> plain.contains(NumberType.FLOAT.round(number)))
            .count();
    return asFloats > asDoubles.size() ? Optional.of(NumberType.FLOAT::round) : Optional.empty();
  }

  private static BigFraction asLongDouble(BigFraction number) {
    BigFraction unit = BigFraction.from(Math.ulp(number.doubleValue())).divide(1 << LONGER);
    return Numbers.fraction(number.divide(unit).bigDecimalValue(0, RoundingMode.HALF_EVEN))
        .multiply(unit);
  }

  /**
   * Whether the machine has an input number, where no shadow is that number in any type. The
   * shadows then solve another case.
   */
  boolean areMisread(List<ShadowValue> values) {
    Set<Double> met = new HashSet<>();
    Set<Double> read = new HashSet<>();
    for (ShadowValue value : values) {
      near(value.high())
          .forEach(
              (number, meanings) -> {
                if (!read.contains(number) && value.ideal().isFinite()) {
                  BigFraction shadow = value.ideal().abs().toFraction();
                  if (meanings.stream()
                      .anyMatch(
                          exact ->
                              List.of(exact, BigFraction.from(number), asLongDouble(exact))
                                  .contains(shadow))) {
                    read.add(number);
                  }
                  met.add(number);
                }
              });
    }
    return !read.containsAll(met);
  }
}
