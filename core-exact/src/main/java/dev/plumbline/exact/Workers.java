package dev.plumbline.exact;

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
 */
record Workers(int threads, DoubleConsumer progress) {
  static final Workers ONE = new Workers(1, share -> {});
  static final Workers ALL = new Workers(Runtime.getRuntime().availableProcessors(), ONE.progress);

  /** Fewer items than this are not worth starting a thread for, when each takes nanoseconds. */
  static final int GRAIN = 4096;

  /** Work on the items from one index up to another. */
  interface RangeTask {
    void run(int from, int to);
  }

  /** Runs a quick task over all indices below {@code size}, in ranges. */
  void forRanges(int size, RangeTask task) {
    if (size <= GRAIN) {
      task.run(0, size);
      return;
    }
    map(
        (size + GRAIN - 1) / GRAIN,
        range -> {
          task.run(range * GRAIN, Math.min(size, (range + 1) * GRAIN));
          return range;
        });
  }

  /** The results of the tasks, in order. */
  <R> List<R> map(int tasks, IntFunction<R> task) {
    return map(tasks, task, ONE.progress);
  }

  /** The results of the tasks, in order, with progress reported. */
  <R> List<R> mapReporting(int tasks, IntFunction<R> task) {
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
