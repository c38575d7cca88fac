package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowMath;
import dev.plumbline.crosscheck.shadow.wire.Step;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * How the JDK is treated. Boxes, sorts and streams look at the bits of a number in too many places
 * to list, so those classes are rewritten like the user's own. The rest of the JDK gets plain
 * numbers.
 */
final class JdkCalls {
  private static final List<String> JDK = List.of("java/", "javax/", "jdk/", "sun/", "com/sun/");
  private static final List<String> GEOMETRY =
      List.of(
          "java/awt/geom/",
          "sun/awt/geom/",
          "java/awt/Shape",
          "java/awt/Polygon",
          "java/awt/Rectangle",
          "java/awt/Point");
  private static final List<String> PLUMBING =
      List.of(
          "java/io/StreamTokenizer",
          "java/util/Arrays",
          "java/util/DualPivotQuicksort",
          "java/util/Double",
          "java/util/OptionalDouble",
          "java/util/PrimitiveIterator",
          "java/util/Spliterator",
          "java/util/stream/",
          "java/util/function/",
          "java/util/concurrent/atomic/Double",
          "jdk/internal/util/ArraysSupport");

  /** The parts of the JDK that compute no number of a program's, unless they return one. */
  private static final List<String> INERT =
      List.of("java/lang/", "java/util/", "java/io/", "java/nio/", "java/text/", "java/time/");

  /** What in them runs other code, or rounds integers. */
  private static final List<String> NOT_INERT =
      List.of(
          "java/lang/Process",
          "java/lang/foreign/",
          "java/lang/Runtime.exec",
          "java/lang/Runtime.load",
          "java/lang/System.load",
          "java/lang/Math.floorDiv",
          "java/lang/Math.ceilDiv",
          "java/lang/StrictMath.floorDiv",
          "java/lang/Long.divide");

  /** The methods of BigInteger and BigDecimal that never round, unless they are told how. */
  private static final List<String> EXACT =
      List.of(
          ("<init> valueOf add subtract multiply divide remainder mod gcd pow negate abs signum min max compareTo equals hashCode"
                  + " shiftLeft movePointLeft movePointRight scaleByPowerOfTen stripTrailingZeros scale precision unscaledValue"
                  + " bitLength testBit toString toPlainString intValueExact longValueExact toBigIntegerExact")
              .split(" ", -1));

  private static final List<String> STRICT = List.of("sin", "cos", "tan", "pow");
  private static final Set<String> FOLLOWED_MATH = new HashSet<>();

  static {
    for (Method method : ShadowMath.class.getMethods()) {
      FOLLOWED_MATH.add(method.getName() + Type.getMethodDescriptor(method));
    }
  }

  private JdkCalls() {}

  /** Whether a class of the JDK is rewritten, but has no frames and no constants of its own. */
  static boolean isPlumbing(String type) {
    return type.equals("java/lang/Double")
        || type.equals("java/lang/Float")
        || startsWithAny(type, PLUMBING);
  }

  static boolean isJdk(String type) {
    return startsWithAny(type, JDK);
  }

  /** Whether a class is rewritten, and so takes handles. */
  static boolean takesHandles(String type) {
    return !isJdk(type) || isPlumbing(type) || startsWithAny(type, GEOMETRY);
  }

  /** The name of the runtime's own form of a mathematical function; null if it has none. */
  static @Nullable String followed(String owner, String name, String descriptor) {
    boolean strict = owner.equals("java/lang/StrictMath");
    String own =
        strict && STRICT.contains(name)
            ? "strict" + Character.toUpperCase(name.charAt(0)) + name.substring(1)
            : name;
    return (strict || owner.equals("java/lang/Math")) && FOLLOWED_MATH.contains(own + descriptor)
        ? own
        : null;
  }

  /**
   * What becomes of the numbers that a method passes in a call; null if they stay handles. The
   * caller has no name in the plumbing.
   */
  static @Nullable Step fate(String owner, String name, String descriptor, String caller) {
    if (takesHandles(owner)) {
      boolean bits =
          isJdk(owner)
              && (name.endsWith("ToLongBits")
                  || name.endsWith("ToIntBits")
                  || name.endsWith("ToRawLongBits")
                  || name.endsWith("ToRawIntBits"));
      return !bits
          ? null
          : caller.isEmpty() || caller.equals("hashCode") || caller.equals("equals")
              ? Step.HASH
              : Step.BITS;
    }
    return descriptor.endsWith(")D") || descriptor.endsWith(")F")
        ? Step.LOSE
        : caller.isEmpty() ? Step.PASS : Step.PRINT;
  }

  /**
   * Whether a call may round a number out of sight. A parser's result is checked against the input.
   */
  static boolean isUnknown(String owner, String name, String descriptor) {
    if (takesHandles(owner)
        || followed(owner, name, descriptor) != null
        || convertsNumber(owner, name)) {
      return false;
    }
    if (owner.startsWith("java/math/Big")) {
      return !EXACT.contains(name)
          || descriptor.contains("MathContext")
          || descriptor.contains("RoundingMode")
          || (name.equals("divide") && descriptor.contains("I)"));
    }
    if (descriptor.endsWith(")D") || descriptor.endsWith(")F")) {
      return !owner.equals("java/util/Scanner");
    }
    return !(startsWithAny(owner, INERT) || owner.startsWith("java/math/"))
        || startsWithAny(owner + "." + name, NOT_INERT);
  }

  /** Whether it is the conversion of a boxed integer or a big number, which the runtime follows. */
  static boolean convertsNumber(String owner, String name) {
    return (name.equals("doubleValue") || name.equals("floatValue"))
        && (owner.startsWith("java/math/Big")
            || List.of("java/lang/Number", "java/lang/Long", "java/lang/Integer").contains(owner));
  }

  /** Whether the last argument is for a formatter, which unboxes it. */
  static boolean formats(String name, String descriptor) {
    return (name.equals("printf") || name.equals("format") || name.equals("formatted"))
        && descriptor.contains("Ljava/lang/Object;)");
  }

  private static boolean startsWithAny(String type, List<String> starts) {
    for (String start : starts) {
      if (type.startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
