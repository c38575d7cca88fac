package dev.plumbline.crosscheck.lang.jvm.runtime;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;

/**
 * The methods of {@link Math} over handles, under the same names, so that even a method reference
 * can be redirected.
 */
public final class ShadowMath {
  private ShadowMath() {}

  static double step(Step step, double a, double b) {
    return result(step, a, b, step.apply(EngineLink.value(a), EngineLink.value(b)));
  }

  /** Rounding twice is harmless here, since a double has over twice the bits of a float. */
  static float floatStep(Step step, float a, float b) {
    double first = EngineLink.widened(a);
    double second = EngineLink.widened(b);
    return EngineLink.narrowed(
        result(
            step,
            first,
            second,
            (float) step.apply(EngineLink.value(first), EngineLink.value(second))));
  }

  /** A step that only picks or negates a plain number gives a plain number. */
  static double result(Step step, double a, double b, double machine) {
    EngineLink link = EngineLink.current();
    boolean picks = step == Step.NEG || step == Step.ABS || step == Step.MIN || step == Step.MAX;
    return link == null || (picks && EngineLink.index(a) + EngineLink.index(b) == 0)
        ? machine
        : link.make(step, a, b, machine);
  }

  /** A number that is no longer a handle. A plain one is reported only if it is changed. */
  static double decided(Step step, int detail, double a) {
    EngineLink link = EngineLink.current();
    double machine = step.apply(EngineLink.value(a), 0);
    boolean same = EngineLink.index(a) == 0 && !(machine < a || machine > a);
    return link == null || same ? machine : link.decide(step, detail, a, 0, machine);
  }

  public static double abs(double a) {
    return step(Step.ABS, a, 0);
  }

  public static double sqrt(double a) {
    return step(Step.SQRT, a, 0);
  }

  public static double sin(double a) {
    return step(Step.SIN, a, 0);
  }

  public static double cos(double a) {
    return step(Step.COS, a, 0);
  }

  public static double tan(double a) {
    return step(Step.TAN, a, 0);
  }

  public static double asin(double a) {
    return step(Step.ASIN, a, 0);
  }

  public static double acos(double a) {
    return step(Step.ACOS, a, 0);
  }

  public static double min(double a, double b) {
    return step(Step.MIN, a, b);
  }

  public static double max(double a, double b) {
    return step(Step.MAX, a, b);
  }

  public static double hypot(double a, double b) {
    return step(Step.HYPOT, a, b);
  }

  public static double atan2(double a, double b) {
    return step(Step.ATAN2, a, b);
  }

  public static double floor(double a) {
    return decided(Step.FLOOR, 0, a);
  }

  public static double ceil(double a) {
    return decided(Step.CEIL, 0, a);
  }

  public static double rint(double a) {
    return decided(Step.RINT, 0, a);
  }

  public static double strictSin(double a) {
    return result(Step.SIN, a, 0, StrictMath.sin(EngineLink.value(a)));
  }

  public static double strictCos(double a) {
    return result(Step.COS, a, 0, StrictMath.cos(EngineLink.value(a)));
  }

  public static double strictTan(double a) {
    return result(Step.TAN, a, 0, StrictMath.tan(EngineLink.value(a)));
  }

  public static float abs(float a) {
    return floatStep(Step.ABS, a, 0);
  }

  public static float min(float a, float b) {
    return floatStep(Step.MIN, a, b);
  }

  public static float max(float a, float b) {
    return floatStep(Step.MAX, a, b);
  }

  public static double atan(double a) {
    return result(Step.ATAN2, a, 1, Math.atan(EngineLink.value(a)));
  }

  public static long round(double a) {
    return (long) decided(Step.HALF_UP, 0, a);
  }

  public static int round(float a) {
    return (int) decided(Step.HALF_UP, 0, EngineLink.widened(a));
  }

  /** A negative power of ten or two is a way to write a tolerance. */
  public static double pow(double a, double b) {
    return (a == 10 || a == 2) && b < 0
        ? ShadowCalls.constant(Math.pow(a, b))
        : step(Step.POW, a, b);
  }

  public static double strictPow(double a, double b) {
    return result(Step.POW, a, b, StrictMath.pow(EngineLink.value(a), EngineLink.value(b)));
  }

  public static double scalb(double a, int power) {
    return a == 1 && power < 0
        ? ShadowCalls.constant(Math.scalb(a, power))
        : result(Step.MUL, a, Math.scalb(1.0, power), Math.scalb(EngineLink.value(a), power));
  }

  /** The machine's epsilon is a tolerance, here scaled to a value. */
  public static double ulp(double a) {
    double machine = Math.ulp(EngineLink.value(a));
    return result(Step.MUL, ShadowCalls.constant(0x1p-52), machine * 0x1p52, machine);
  }

  public static float ulp(float a) {
    float machine = Math.ulp((float) EngineLink.value(EngineLink.widened(a)));
    return EngineLink.narrowed(
        result(Step.MUL, ShadowCalls.constant(0x1p-23), machine * 0x1p23, machine));
  }

  public static int getExponent(double a) {
    return Math.getExponent(decided(Step.HASH, 0, a));
  }

  public static double fma(double a, double b, double c) {
    return result(
        Step.ADD,
        step(Step.MUL, a, b),
        c,
        Math.fma(EngineLink.value(a), EngineLink.value(b), EngineLink.value(c)));
  }

  public static double toRadians(double a) {
    return step(Step.MUL, a, ShadowCalls.constant(Math.toRadians(1)));
  }

  public static double toDegrees(double a) {
    return step(Step.MUL, a, ShadowCalls.constant(Math.toDegrees(1)));
  }

  public static double signum(double a) {
    int order = ShadowCalls.order(a, 0, 0);
    return order == Wire.LESS
        ? -1
        : order == Wire.GREATER
            ? 1
            : order == Wire.EQUAL ? Math.copySign(0, EngineLink.value(a)) : Double.NaN;
  }

  public static float signum(float a) {
    return (float) signum(EngineLink.widened(a));
  }

  public static double copySign(double size, double sign) {
    return Math.copySign(1, signum(sign)) < 0 ? step(Step.NEG, abs(size), 0) : abs(size);
  }
}
