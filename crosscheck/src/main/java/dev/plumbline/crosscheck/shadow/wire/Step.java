package dev.plumbline.crosscheck.shadow.wire;

import java.util.Locale;

/** What a program reports. Those from {@link #PLAIN} to {@link #ATAN2} each make the next value. */
public enum Step {
  /** A number that stands for itself, such as one that was read. */
  PLAIN,
  /** A large integer, which is known to be converted exactly. */
  WHOLE,
  /** A number in the code. The engine may give it another value. */
  CONSTANT,
  /** A value in another type. An integer that no double holds comes as the sum of two. */
  COPY,
  ADD,
  SUB,
  MUL,
  DIV,
  REM,
  NEG,
  ABS,
  MIN,
  MAX,
  SQRT,
  HYPOT,
  POW,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN2,
  /** This and the rest up to {@link #BITS} are decisions, which the engine may overrule. */
  COMPARE,
  FLOOR,
  CEIL,
  TRUNC,
  /** To the nearest integer, with ties away from zero. */
  ROUND,
  HALF_UP,
  RINT,
  /** A look at a value's bits that only hashes or classifies it. */
  HASH,
  BITS,
  /** A value goes to library code that returns no number, as for printing. */
  PRINT,
  /** The same inside the JDK, where a plain number may have been reported already. */
  PASS,
  /** Library code computes a number, and may round it. */
  LOSE,
  /** A division of integers is not exact. The two halves of the result are its operands. */
  QUOTIENT,
  /** The same where the remainder is taken. */
  REMAINDER,
  /** The same for a product of numbers without shadows, one of which is large or small. */
  PRODUCT,
  /** An integer is read from memory, and has the bits of this number. For a handle that is NaN. */
  LOAD,
  /** The code is about to do what cannot be followed. */
  UNFOLLOWED,
  /** A site gets its number. The name of its file follows. */
  SITE;

  /** Its number on the wire. Both ends are built from this list. */
  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  /** What it computes in doubles. A step with one operand ignores the second. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD, COPY -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case REM -> a % b;
      case NEG -> -a;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case SQRT -> Math.sqrt(a);
      case HYPOT -> Math.hypot(a, b);
      case POW -> Math.pow(a, b);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN2 -> Math.atan2(a, b);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case TRUNC -> a < 0 ? Math.ceil(a) : Math.floor(a);
      case HALF_UP -> Math.abs(a) < 0x1p52 ? Math.round(a) : a;
      case RINT -> Math.rint(a);
      default -> a;
    };
  }

  /** Its name in a sentence. */
  public String noun() {
    return switch (this) {
      case CONSTANT -> "a constant";
      case COPY -> "a conversion";
      case ADD -> "an addition";
      case SUB -> "a subtraction";
      case MUL -> "a multiplication";
      case DIV, REM -> "a division";
      default -> "a call of " + name().toLowerCase(Locale.ROOT);
    };
  }
}
