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

  /** A jump is counted before it is made, and taken back here if it was not made. */
  public static void fallThrough(int jump) {
    counts[jump]--;
    counts[jump + 1]++;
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
