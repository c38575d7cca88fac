package dev.plumbline.crosscheck.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * What one run of a command left behind. Each of its three pipes has a thread, so a command that
 * ignores one of them blocks nothing, and only the end of each output is kept.
 *
 * @param ending how the run ended
 * @param exitCode meaningful only if the command {@link Ending#EXITED}
 * @param out its standard output
 * @param err the end of its standard error
 */
record CommandResult(Ending ending, int exitCode, String out, String err) {
  static final int MOST_BYTES = 1 << 16;

  /** How long to go on reading a pipe that a process outside the command's group holds open. */
  private static final long LINGER_MILLIS = 1000;

  private static final Executor PIPES =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "plumbline-pipe");
            thread.setDaemon(true);
            return thread;
          });

  enum Ending {
    EXITED,
    TIMED_OUT,
    FLOODED
  }

  /** Runs the command on this standard input. Nothing of it is left running afterwards. */
  static CommandResult of(String command, String input, Duration timeout)
      throws IOException, InterruptedException {
    Tail out;
    Tail err;
    Process process;
    boolean exited;
    try (ChildProcess child = ChildProcess.start(command)) {
      process = child.process();
      out = new Tail(process.getInputStream(), child::kill);
      err = new Tail(process.getErrorStream(), () -> {});
      PIPES.execute(out);
      PIPES.execute(err);
      PIPES.execute(() -> feed(process.getOutputStream(), input));
      exited = process.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS);
    }
    ChildProcess.requireNotExiting();
    String printed = out.await();
    Ending ending = out.overflowed ? Ending.FLOODED : exited ? Ending.EXITED : Ending.TIMED_OUT;
    return new CommandResult(ending, exited ? process.exitValue() : 0, printed, err.await());
  }

  private static void feed(OutputStream pipe, String input) {
    try (pipe) {
      pipe.write(input.getBytes(UTF_8));
    } catch (IOException e) {
      // The command stopped reading. It is judged by what it prints.
    }
  }

  /** Drains a pipe, and keeps its last {@link #MOST_BYTES}. */
  private static final class Tail implements Runnable {
    private final InputStream pipe;
    private final Runnable onOverflow;
    private final StringBuilder text = new StringBuilder();
    private final CountDownLatch drained = new CountDownLatch(1);
    private volatile boolean overflowed;

    Tail(InputStream pipe, Runnable onOverflow) {
      this.pipe = pipe;
      this.onOverflow = onOverflow;
    }

    @Override
    public void run() {
      byte[] buffer = new byte[8192];
      try (pipe) {
        for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
          if (append(new String(buffer, 0, count, UTF_8)) && !overflowed) {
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

    /** Returns whether older text had to make room. */
    private synchronized boolean append(String more) {
      int excess = text.append(more).length() - MOST_BYTES;
      text.delete(0, Math.max(0, excess));
      return excess > 0;
    }

    String await() throws InterruptedException {
      drained.await(LINGER_MILLIS, TimeUnit.MILLISECONDS);
      synchronized (this) {
        return text.toString();
      }
    }
  }
}
