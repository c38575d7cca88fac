package dev.plumbline.crosscheck.report;

/** One line of progress on a terminal. Short jobs, pipes and logs never see it. */
public final class ProgressBar implements AutoCloseable {
  private static final long FIRST_DELAY_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 24;

  private final Console console;
  private long nextDraw = System.nanoTime() + FIRST_DELAY_NANOS;
  private int drawnLength;

  /** Starts the clock. */
  public ProgressBar(Console console) {
    this.console = console;
  }

  /** Shows the share done, from 0 to 1, and a few words. May be called from any thread. */
  public synchronized void show(double share, String words) {
    if (console.terminal() && System.nanoTime() - nextDraw >= 0) {
      nextDraw = System.nanoTime() + REDRAW_NANOS;
      int percent = (int) (100 * Math.max(0, Math.min(1, share)));
      int full = percent * WIDTH / 100;
      draw("[" + "#".repeat(full) + "-".repeat(WIDTH - full) + "] " + percent + "% " + words);
    }
  }

  /** Wipes the line, so that other output can follow. A later {@link #show} draws it again. */
  public synchronized void wipe() {
    if (drawnLength > 0) {
      draw("");
    }
  }

  @Override
  public void close() {
    wipe();
  }

  private void draw(String line) {
    console.err().print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
    console.err().flush();
    drawnLength = line.length();
  }
}
