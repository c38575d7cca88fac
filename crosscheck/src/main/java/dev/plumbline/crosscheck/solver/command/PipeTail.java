package dev.plumbline.crosscheck.solver.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.solver.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Drains a pipe on a thread of its own, and keeps the end of what came. */
final class PipeTail {
  /** For whatever blocks on a pipe. */
  static final Executor THREADS = Executors.newCachedThreadPool(PipeTail::daemon);

  /** How long to go on reading a pipe that a process outside the command's group holds open. */
  private static final long LINGER_MILLIS = 1000;

  private final int most;
  private final CountDownLatch drained = new CountDownLatch(1);
  private byte[] bytes = new byte[0];
  private int length;
  private volatile boolean overflowed;

  private PipeTail(int most) {
    this.most = most;
  }

  /** Starts to drain. The first time that more than {@code most} bytes have come, it says so. */
  static PipeTail of(InputStream pipe, int most, Runnable onOverflow) {
    PipeTail tail = new PipeTail(most);
    THREADS.execute(() -> tail.drain(pipe, onOverflow));
    return tail;
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "plumbline-pipe");
    thread.setDaemon(true);
    return thread;
  }

  private void drain(InputStream pipe, Runnable onOverflow) {
    byte[] buffer = new byte[8192];
    try (pipe) {
      for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
        if (append(buffer, count) > most && !overflowed) {
          overflowed = true;
          onOverflow.run();
        }
      }
    } catch (IOException e) {
      // A broken pipe is the end of the output.
    } finally {
      drained.countDown();
    }
  }

  /** Room is made for as much again as is kept, so that each byte is copied but a few times. */
  private synchronized int append(byte[] more, int count) {
    if (length + count > bytes.length) {
      int kept = Math.min(length, most);
      byte[] larger = new byte[2 * kept + count];
      System.arraycopy(bytes, length - kept, larger, 0, kept);
      bytes = larger;
      length = kept;
    }
    System.arraycopy(more, 0, bytes, length, count);
    length += count;
    return length;
  }

  boolean hasOverflowed() {
    return overflowed;
  }

  /** Forgets what has come so far. */
  synchronized void clear() {
    length = 0;
  }

  /** The text, once the pipe has ended. */
  String await() {
    try {
      drained.await(LINGER_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Interruption.of(e);
    }
    synchronized (this) {
      int kept = Math.min(length, most);
      return new String(bytes, length - kept, kept, UTF_8);
    }
  }
}
