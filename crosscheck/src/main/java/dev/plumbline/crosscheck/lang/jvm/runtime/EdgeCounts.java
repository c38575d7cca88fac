package dev.plumbline.crosscheck.lang.jvm.runtime;

import java.util.Arrays;

/** The count of each edge in the run that is under way. */
public final class EdgeCounts {
  private static int[] counts = {};
  private static int[] wanted = {};
  private static int[] ignored = {};
  private static int pauses;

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

  /** Counts one of three edges: for less, equal or greater. */
  public static void order(int left, int right, int first) {
    counts[first + 1 + Integer.compare(left, right)]++;
  }

  public static void equality(int left, int right, int first) {
    counts[left == right ? first : first + 1]++;
  }

  @SuppressWarnings("ReferenceEquality") // So the program compares them.
  public static void identity(Object left, Object right, int first) {
    counts[left == right ? first : first + 1]++;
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
