package dev.plumbline.crosscheck.report;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line of progress on a terminal. Short jobs never see it, and neither do pipes and logs. */
public final class ProgressBar implements AutoCloseable {
  private static final long FIRST_DELAY_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 24;

  private static final long REMINDER_MILLIS = 10_000;

  /** A share that is older than this gives way to the time taken. */
  private static final long STALE_NANOS = 1_000_000_000;

  private final Console console;
  private final long start = System.nanoTime();
  private long nextDraw = start + FIRST_DELAY_NANOS;
  private long lastShare = start - STALE_NANOS;
  private int drawnLength;
  private @Nullable Timer clock;
  private volatile String task = "";

  /** Starts the clock. */
  public ProgressBar(Console console) {
    this.console = console;
  }

  /** A bar that shows these words and the time taken, whenever the work tells it no share. */
  public static ProgressBar ticking(Console console, String words) {
    ProgressBar bar = new ProgressBar(console);
    bar.say(words);
    if (console.terminal()) {
      bar.startClock(bar::tick, FIRST_DELAY_NANOS / 1_000_000, REDRAW_NANOS / 1_000_000);
    }
    return bar;
  }

  /**
   * As {@link #ticking}, for work that would seem to hang: a pipe gets a line every ten seconds.
   */
  public static ProgressBar reminding(Console console, String words) {
    ProgressBar bar = ticking(console, words);
    if (!console.terminal()) {
      bar.startClock(() -> console.warn("still " + bar.task), REMINDER_MILLIS, REMINDER_MILLIS);
    }
    return bar;
  }

  /** Gives a ticking bar other words. */
  public void say(String words) {
    task = Table.printable(words);
  }

  private synchronized void startClock(Runnable action, long delay, long period) {
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            action.run();
          }
        };
    clock = new Timer("plumbline-progress", true);
    clock.schedule(tick, delay, period);
  }

  private synchronized void tick() {
    long now = System.nanoTime();
    if (clock != null && now - lastShare >= STALE_NANOS) {
      int at = (int) ((now - start) / REDRAW_NANOS % WIDTH);
      String seconds = (now - start) / 1_000_000_000 + " s ";
      draw("[" + "-".repeat(at) + "#" + "-".repeat(WIDTH - 1 - at) + "] " + seconds + task);
    }
  }

  /** Shows the share done, from 0 to 1, and a few words. May be called from any thread. */
  public synchronized void show(double share, String words) {
    if (console.terminal() && System.nanoTime() - nextDraw >= 0) {
      lastShare = System.nanoTime();
      nextDraw = lastShare + REDRAW_NANOS;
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
  public synchronized void close() {
    if (clock != null) {
      clock.cancel();
      clock = null;
    }
    wipe();
  }

  /** Does some work that cannot tell its share, under a {@link #ticking} bar. */
  @SuppressWarnings("try") // The bar needs no calls.
  public static <T> T during(Console console, String words, Supplier<T> work) {
    try (ProgressBar bar = ticking(console, words)) {
      return work.get();
    }
  }

  private void draw(String line) {
    console.err().print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
    console.err().flush();
    drawnLength = line.length();
  }
}
