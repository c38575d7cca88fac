package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a solver came back with. */
public sealed interface Outcome {
  /** The outcome of a solver that returned a double. */
  static Outcome of(double value) {
    return Double.isFinite(value) ? new Computed(value) : new BadOutput(Numbers.shortest(value));
  }

  /** The answer as people should see it, or what came in its place. */
  String text();

  /** A number, right or wrong. */
  sealed interface Answer extends Outcome {
    /** The number, exactly. */
    BigFraction value();
  }

  /**
   * An answer that was returned as a double.
   *
   * @param number a finite double
   */
  record Computed(double number) implements Answer {
    @Override
    public BigFraction value() {
      return BigFraction.from(number);
    }

    @Override
    public String text() {
      return Numbers.shortest(number);
    }
  }

  /**
   * An answer that was printed.
   *
   * @param value what the text means
   * @param text the text
   */
  record Printed(BigFraction value, String text) implements Answer {}

  /**
   * The solver threw, or exited with an error.
   *
   * @param text one line on what happened
   */
  record Crash(String text) implements Outcome {}

  /**
   * The solver ran out of time.
   *
   * @param text one line on the limit
   */
  record Timeout(String text) implements Outcome {}

  /**
   * The solver gave something other than one finite number.
   *
   * @param text one line on what it gave
   */
  record BadOutput(String text) implements Outcome {}
}
