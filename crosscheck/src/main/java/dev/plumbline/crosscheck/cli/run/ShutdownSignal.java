package dev.plumbline.crosscheck.cli.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a request to terminate, into a flag, and holds the JVM's exit back until this is
 * closed. That leaves time to save what was found and to print it.
 */
public final class ShutdownSignal implements AutoCloseable {
  private static final long MOST_SECONDS = 10;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::hold, "plumbline-interrupt");
  private volatile boolean raised;

  public ShutdownSignal() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean isRaised() {
    return raised;
  }

  private void hold() {
    raised = true;
    try {
      closed.await(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and the hook has just been let go.
    }
  }
}
