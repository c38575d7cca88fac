package dev.plumbline.crosscheck.lang.jvm.runtime;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What rewritten bytecode calls in the place of its instructions. */
public final class ShadowCalls {
  private static final Step[] STEPS = Step.values();

  private ShadowCalls() {}

  public static double arithmetic(double a, double b, int step) {
    return ShadowMath.step(STEPS[step], a, b);
  }

  public static float arithmetic(float a, float b, int step) {
    return ShadowMath.floatStep(STEPS[step], a, b);
  }

  public static double constant(double literal) {
    EngineLink link = EngineLink.current();
    return link == null ? literal : link.constant(literal, false);
  }

  public static float constant(float literal) {
    EngineLink link = EngineLink.current();
    return link == null ? literal : EngineLink.narrowed(link.constant(literal, true));
  }

  /**
   * As the JVM compares: -1, 0, 1, or for a NaN what is given. The mask has the orders that lead to
   * a jump.
   */
  public static int compare(double a, double b, int mask, int ifUnordered) {
    int order = order(a, b, mask);
    return order == Wire.UNORDERED
        ? ifUnordered
        : order == Wire.LESS ? -1 : order == Wire.GREATER ? 1 : 0;
  }

  public static int compare(float a, float b, int mask, int ifUnordered) {
    return compare(EngineLink.widened(a), EngineLink.widened(b), mask, ifUnordered);
  }

  static int order(double a, double b, int mask) {
    double x = EngineLink.value(a);
    double y = EngineLink.value(b);
    int order = x < y ? Wire.LESS : x > y ? Wire.GREATER : x == y ? Wire.EQUAL : Wire.UNORDERED;
    EngineLink link = EngineLink.index(a) + EngineLink.index(b) == 0 ? null : EngineLink.current();
    return link == null ? order : (int) link.decide(Step.COMPARE, mask, a, b, order);
  }

  public static double widen(float a) {
    return EngineLink.widened(a);
  }

  public static float narrow(double a) {
    float machine = (float) EngineLink.value(a);
    return machine == a
        ? machine
        : EngineLink.narrowed(ShadowMath.result(Step.COPY, a, 0, machine));
  }

  /** Library code is about to compute a number that has no shadow. */
  public static void lose() {
    EngineLink.note(Step.LOSE, 0, 0);
  }

  /** The number for code that knows no handles. The step says what becomes of it there. */
  public static double unwrap(double a, int step) {
    return unwrap(a, STEPS[step], 0);
  }

  public static float unwrap(float a, int step) {
    return (float) unwrap(EngineLink.widened(a), STEPS[step], Wire.FLOAT);
  }

  private static double unwrap(double a, Step step, int detail) {
    if (step != Step.PRINT && step != Step.PASS && step != Step.LOSE) {
      return ShadowMath.decided(step, detail, a);
    }
    EngineLink link = EngineLink.current();
    if (link != null && (step == Step.PRINT || EngineLink.index(a) != 0)) {
      link.hand(step, a);
    }
    return EngineLink.value(a);
  }

  /** The same for what a formatter gets: a boxed number, or an array with some. */
  public static @Nullable Object unwrap(@Nullable Object argument) {
    if (argument instanceof Object[] all) {
      @Nullable Object[] copy = all.clone();
      for (int i = 0; i < copy.length; i++) {
        copy[i] = copy[i] instanceof Number ? unwrap(copy[i]) : copy[i];
      }
      return copy;
    }
    if (argument instanceof BigDecimal number) {
      unwrap(ShadowIntegers.doubleValue(number), Step.PRINT.code());
      return number;
    }
    if (argument instanceof Float number) {
      return unwrap(number.floatValue(), Step.PRINT.code());
    }
    return argument instanceof Double number
        ? (Object) unwrap(number.doubleValue(), Step.PRINT.code())
        : argument;
  }
}
