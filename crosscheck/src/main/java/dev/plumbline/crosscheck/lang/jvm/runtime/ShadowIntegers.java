package dev.plumbline.crosscheck.lang.jvm.runtime;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.math.BigDecimal;
import java.math.BigInteger;

/** What rewritten bytecode calls where an integer, or a big number, may be rounded. */
public final class ShadowIntegers {
  private static final int SIGNIFICAND_BITS = 53;

  private ShadowIntegers() {}

  public static double toDouble(long a) {
    return a > -Wire.LARGE && a < Wire.LARGE
        ? (double) a
        : converted(BigInteger.valueOf(a), (double) a);
  }

  public static float toFloat(long a) {
    return a > -Wire.LARGE && a < Wire.LARGE
        ? (float) a
        : EngineLink.narrowed(converted(BigInteger.valueOf(a), (float) a));
  }

  public static double doubleValue(Number a) {
    return converted(a, a.doubleValue());
  }

  public static float floatValue(Number a) {
    return EngineLink.narrowed(converted(a, EngineLink.widened(a.floatValue())));
  }

  /** The handle of what the machine makes of a number. Other classes have made theirs already. */
  private static double converted(Number a, double machine) {
    EngineLink link = EngineLink.current();
    BigDecimal decimal =
        a instanceof BigDecimal given
            ? given
            : a instanceof BigInteger whole
                ? new BigDecimal(whole)
                : a instanceof Long || a instanceof Integer
                    ? BigDecimal.valueOf(a.longValue())
                    : null;
    if (link == null || decimal == null) {
      return machine;
    }
    BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
    BigInteger power = BigInteger.TEN.pow(scaled.scale());
    if (Math.max(scaled.unscaledValue().bitLength(), power.bitLength()) > Double.MAX_EXPONENT) {
      ShadowCalls.lose();
      return machine;
    }
    double top = whole(scaled.unscaledValue(), link);
    if (scaled.scale() == 0 && EngineLink.value(top) == machine) {
      return top;
    }
    double exact =
        scaled.scale() == 0
            ? top
            : link.make(
                Step.DIV,
                top,
                link.make(Step.COPY, whole(power, link), 0, power.doubleValue()),
                machine);
    return link.make(Step.COPY, exact, 0, machine);
  }

  /** An integer that no double holds is the sum of its leading bits and the rest. */
  private static double whole(BigInteger a, EngineLink link) {
    int rest = Math.max(0, a.bitLength() - SIGNIFICAND_BITS);
    BigInteger leading = a.shiftRight(rest).shiftLeft(rest);
    double first = link.leaf(Step.WHOLE, leading.doubleValue());
    return leading.equals(a)
        ? first
        : link.make(Step.COPY, first, whole(a.subtract(leading), link), a.doubleValue());
  }

  public static int multiply(int a, int b) {
    return (int) multiply(a, (long) b);
  }

  public static long multiply(long a, long b) {
    noteProduct((double) a, (double) b);
    return a * b;
  }

  public static long shiftLeft(long a, int bits) {
    return multiply(a, 1L << bits);
  }

  /** Two big numbers are about to be multiplied. */
  public static void multiply(Number a, Number b) {
    noteProduct(a.doubleValue(), b.doubleValue());
  }

  /** Two big numbers are about to be compared, and a small one may be a tolerance. */
  public static void compareTo(Number a, Number b) {
    noteIf(
        isSmall(a.doubleValue()) || isSmall(b.doubleValue()),
        Step.PRODUCT,
        a.doubleValue(),
        b.doubleValue());
  }

  private static void noteProduct(double a, double b) {
    noteIf(
        Math.max(Math.abs(a), Math.abs(b)) >= Wire.LARGE_FACTOR || isSmall(a) || isSmall(b),
        Step.PRODUCT,
        a,
        b);
  }

  private static boolean isSmall(double a) {
    return a != 0 && Math.abs(a) * Wire.LARGE_FACTOR <= 1;
  }

  public static int divide(int a, int b) {
    return (int) divide(a, (long) b);
  }

  public static long divide(long a, long b) {
    noteIf(a % b != 0, Step.QUOTIENT, (double) a, (double) b);
    return a / b;
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    BigInteger[] parts = a.divideAndRemainder(b);
    noteIf(parts[1].signum() != 0, Step.QUOTIENT, a.doubleValue(), b.doubleValue());
    return parts[0];
  }

  public static int remainder(int a, int b) {
    return (int) remainder(a, (long) b);
  }

  public static long remainder(long a, long b) {
    noteIf(a % b != 0, Step.REMAINDER, (double) a, (double) b);
    return a % b;
  }

  public static int shiftRight(int a, int bits) {
    return (int) shiftRight((long) a, bits & (Integer.SIZE - 1));
  }

  public static long shiftRight(long a, int bits) {
    noteIf(a >> bits << bits != a, Step.QUOTIENT, (double) a, bits);
    return a >> bits;
  }

  private static void noteIf(boolean inexact, Step step, double a, double b) {
    if (inexact) {
      EngineLink.note(step, a, b);
    }
  }
}
