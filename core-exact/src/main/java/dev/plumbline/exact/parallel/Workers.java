package dev.plumbline.exact.parallel;

import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks among the calling thread and a few more, which end with the call.
 *
 * @param threads how many threads may work, the caller's included
 * @param progress told, on the calling thread, what share of a long job is done
 * @param tuning the thresholds that all of them work by
 */
public record Workers(int threads, DoubleConsumer progress, Tuning tuning) {
  public static final Workers ONE = new Workers(1, share -> {}, Tuning.DEFAULT);

  /** Only the calling thread, with its own tuning. */
  public static Workers caller() {
    return new Workers(1, ONE.progress, Tuning.current());
  }

  /** Only the calling thread, with the same thresholds. */
  public Workers alone() {
    return withThreads(1);
  }

  /** So many threads for a part of the job, with the same thresholds. */
  public Workers withThreads(int count) {
    return new Workers(count, ONE.progress, tuning);
  }

  /** Whether so many quick items are worth sharing among threads. */
  public boolean isWorthSharing(int items) {
    return items > tuning.get(Threshold.ITEMS_FOR_A_THREAD);
  }

  /** Work on the items from one index up to another. */
  public interface RangeTask {
    void run(int from, int to);
  }

  /** Runs a quick task over all indices below {@code size}, in ranges. */
  public void forRanges(int size, RangeTask task) {
    if (!isWorthSharing(size)) {
      task.run(0, size);
      return;
    }
    int length = tuning.get(Threshold.ITEMS_FOR_A_THREAD);
    map(
        (size + length - 1) / length,
        range -> {
          task.run(range * length, Math.min(size, (range + 1) * length));
          return range;
        });
  }

  /** The results of the tasks, in order. */
  public <R> List<R> map(int tasks, IntFunction<R> task) {
    return map(tasks, task, ONE.progress);
  }

  /** The results of the tasks, in order, with progress reported. */
  public <R> List<R> mapReporting(int tasks, IntFunction<R> task) {
    return map(tasks, task, progress);
  }

  private <R> List<R> map(int tasks, IntFunction<R> task, DoubleConsumer listener) {
    Job<R> job = new Job<>(tasks, task);
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks); i++) {
      Thread thread = new Thread(() -> job.work(ONE.progress), "plumbline-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
      tuning.took(Shortcut.THREADS);
    }
    job.work(listener);
    others.forEach(Workers::await);
    List<R> results = job.results();
    listener.accept(1);
    return results;
  }

  /** Joins a thread. An interrupt is kept for the caller, as half a result is of no use. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Job<R> {
    private final IntFunction<R> task;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Job(int tasks, IntFunction<R> task) {
      this.task = task;
      results = new AtomicReferenceArray<>(tasks);
    }

    void work(DoubleConsumer listener) {
      try {
        int tasks = results.length();
        for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
          listener.accept((double) i / tasks);
          results.set(i, task.apply(i));
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        next.set(results.length());
      }
    }

    List<R> results() {
      if (failure.get() instanceof Error error) {
        throw error;
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      List<R> list = new ArrayList<>(results.length());
      for (int i = 0; i < results.length(); i++) {
        list.add(results.get(i));
      }
      return list;
    }
  }
}
