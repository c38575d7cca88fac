package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The exact value of one input, by the tuned method and, unless it is too large, a plain one too.
 *
 * @param name the input's name, for messages
 * @param methods those that were run
 * @param values what each gave, in the same order
 */
record ConfirmedValue(String name, List<Method> methods, List<ExactValue> values) {
  /** The sweep is quadratic. The bound is on the input, not on time, so that packs repeat. */
  static final int MOST_VERTICES_FOR_SWEEP = 5000;

  /** Values are compared to this many digits, and exactly if they have a short fraction. */
  private static final int COMPARED_DIGITS = 60;

  private static final int LONGEST_FRACTION = 200;

  /** A fraction whose unreduced terms are longer than this is not worth forming. */
  private static final int LONGEST_UNREDUCED = 4000;

  /** Two exact methods gave different values, which is a fault in Plumbline itself. */
  static final class Disagreement extends Refusal {
    private static final long serialVersionUID = 1;

    Disagreement(String message) {
      super(message);
    }
  }

  /** Stops unless all values are the same. */
  ConfirmedValue {
    agreed(name, methods, values, value -> value.toDigits(COMPARED_DIGITS));
  }

  /**
   * Measures an input on the calling thread.
   *
   * @throws Refusal if its value is undefined, or the methods disagree
   */
  static ConfirmedValue of(String name, Case input, Operation operation) {
    List<Method> methods =
        input.points().size() <= MOST_VERTICES_FOR_SWEEP
            ? List.of(Method.CLIP, Method.SWEEP)
            : List.of(Method.CLIP);
    try {
      return new ConfirmedValue(
          name,
          methods,
          methods.stream()
              .map(method -> operation.measure(input.overlay().withMethod(method).withThreads(1)))
              .toList());
    } catch (ArithmeticException e) {
      throw new Refusal(name + ": " + e.getMessage(), e);
    }
  }

  ExactValue value() {
    return values.get(0);
  }

  /** The value rounded to some places, as every method has it. */
  BigDecimal toDecimals(int places) {
    return agreed(name, methods, values, value -> value.toDecimals(places));
  }

  /** Whether the value is this fraction, as every method has it. */
  boolean is(BigFraction fraction) {
    return agreed(name, methods, values, value -> value.compareTo(fraction)) == 0;
  }

  /** The value as a fraction, if it is rational and short. */
  Optional<BigFraction> shortFraction() {
    try {
      return Optional.of(value().toFraction(LONGEST_UNREDUCED))
          .filter(fraction -> Numbers.quotient(fraction).length() <= LONGEST_FRACTION)
          .filter(this::is);
    } catch (ArithmeticException e) {
      return Optional.empty(); // It is irrational, or too much work.
    }
  }

  private static <T> T agreed(
      String name, List<Method> methods, List<ExactValue> values, Function<ExactValue, T> reading) {
    List<T> readings = values.stream().map(reading).toList();
    if (readings.stream().distinct().count() > 1) {
      throw new Disagreement(
          name
              + ": THE EXACT METHODS DISAGREE: "
              + methods
              + " give "
              + values.stream().map(value -> value.toDigits(COMPARED_DIGITS)).toList()
              + ". This is a fault in Plumbline; please report it with this command");
    }
    return readings.get(0);
  }
}
