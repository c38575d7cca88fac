package dev.plumbline.crosscheck.lang.jvm.runtime;

import java.util.Arrays;

/** The count of each edge in the run that is under way. */
public final class EdgeCounts {
  /** A run with something reversed may never end, and its case is small. */
  private static final int MOST_TESTS = 1 << 21;

  private static int[] counts = {};
  private static int[] wanted = {};
  private static int[] ignored = {};
  private static int pauses;
  private static int firstReversed;
  private static int reversed;
  private static int tests;

  private EdgeCounts() {}

  /** Starts a run, which counts in this table. */
  public static void begin(int[] table) {
    Arrays.fill(table, 0);
    ignored = ignored.length == table.length ? ignored : new int[table.length];
    wanted = table;
    counts = table;
    pauses = 0;
  }

  public static void count(int edge) {
    counts[edge]++;
  }

  /**
   * From now on some outcomes have the opposite effect: those whose bits are set, from this edge
   * on.
   */
  public static void reverse(int first, int bits) {
    firstReversed = first;
    reversed = bits;
    tests = 0;
  }

  /** Counts an outcome, and returns whether it is reversed. */
  private static boolean take(int edge) {
    counts[edge]++;
    return reversed != 0 && isReversed(edge - firstReversed);
  }

  private static boolean isReversed(int outcome) {
    if (++tests > MOST_TESTS) {
      throw new AssertionError("the run does not end");
    }
    return outcome >= 0 && outcome < 3 && ((reversed >> outcome) & 1) != 0;
  }

  /** Whether to jump. There is an edge, and a bit of {@code jumps}, for less, equal and greater. */
  public static boolean order(int left, int right, int jumps, int first) {
    return decide(1 + Integer.signum(Integer.compare(left, right)), jumps, first);
  }

  public static boolean equality(int left, int right, int jumps, int first) {
    return decide(left == right ? 0 : 1, jumps, first);
  }

  @SuppressWarnings("ReferenceEquality") // So the program compares them.
  public static boolean identity(Object left, Object right, int jumps, int first) {
    return decide(left == right ? 0 : 1, jumps, first);
  }

  private static boolean decide(int outcome, int jumps, int first) {
    return take(first + outcome) == (((jumps >> outcome) & 1) == 0);
  }

  /** The second operand of a sum. */
  public static int signed(int term, int edge) {
    return take(edge) ? -term : term;
  }

  public static long signed(long term, int edge) {
    return take(edge) ? -term : term;
  }

  public static double signed(double term, int edge) {
    return take(edge) ? -term : term;
  }

  /** A constant, which its three edges make 1 lower, 1 higher and 0. */
  public static long constant(long value, int first) {
    long near = value + (take(first + 1) ? 1 : 0) - (take(first) ? 1 : 0);
    return take(first + 2) ? 0 : near;
  }

  public static int constant(int value, int first) {
    return (int) constant((long) value, first);
  }

  public static double constant(double value, int first) {
    double near = value - ((take(first) ? 1 : 0) - (take(first + 1) ? 1 : 0));
    return take(first + 2) ? 0 : near;
  }

  /**
   * This and the six below give what Java's own operation does, and count an edge if it overflows.
   */
  public static int narrow(long value, int edge) {
    return (int) noting(value != (int) value, value, edge);
  }

  public static int add(int a, int b, int edge) {
    return narrow((long) a + b, edge);
  }

  public static long add(long a, long b, int edge) {
    return noting(((a ^ (a + b)) & (b ^ (a + b))) < 0, a + b, edge);
  }

  public static int subtract(int a, int b, int edge) {
    return narrow((long) a - b, edge);
  }

  public static long subtract(long a, long b, int edge) {
    return noting(((a ^ b) & (a ^ (a - b))) < 0, a - b, edge);
  }

  public static int multiply(int a, int b, int edge) {
    return narrow((long) a * b, edge);
  }

  public static long multiply(long a, long b, int edge) {
    return noting(Math.multiplyHigh(a, b) != (a * b) >> 63, a * b, edge);
  }

  private static long noting(boolean overflows, long result, int edge) {
    if (overflows) {
      counts[edge]++;
    }
    return result;
  }

  /**
   * A class that stays loaded is initialized in whichever run first needs it, so that is not
   * counted.
   */
  public static void pause() {
    pauses++;
    counts = ignored;
  }

  public static void resume() {
    counts = --pauses > 0 ? ignored : wanted;
  }
}
