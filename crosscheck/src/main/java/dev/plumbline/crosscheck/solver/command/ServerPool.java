package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Interruption;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Keeps a {@link ProgramServer} running for each case that is under way. It starts no more of them
 * if the first few all come to nothing.
 */
public final class ServerPool implements AutoCloseable {
  private static final long WATCH_MILLIS = 20;
  private static final int MOST_FALSE_STARTS = 3;

  private final String command;
  private final int edges;
  private final Duration timeout;
  private final Set<ProgramServer> servers = ConcurrentHashMap.newKeySet();
  private final Deque<ProgramServer> idle = new ConcurrentLinkedDeque<>();
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(PipeTail::daemon);
  private final Future<?> watching;
  private final AtomicInteger falseStarts = new AtomicInteger();
  private volatile boolean works;

  /** For a server that counts so many edges, and has this long for each run. */
  public ServerPool(String command, int edges, Duration timeout) {
    this.command = command;
    this.edges = edges;
    this.timeout = timeout;
    watching =
        watcher.scheduleWithFixedDelay(
            () -> servers.forEach(ProgramServer::watch),
            WATCH_MILLIS,
            WATCH_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  /**
   * Runs the program on an input; empty if no server could. The operation must be the same every
   * time.
   *
   * @param argument for the server, on one line
   * @throws Interruption if the run was cut short from our side
   */
  public Optional<ProgramServer.Run> run(String input, String argument, Operation operation) {
    if (!works && falseStarts.get() >= MOST_FALSE_STARTS) {
      return Optional.empty();
    }
    ProgramServer server = idle.poll();
    Optional<ProgramServer.Run> run = Optional.empty();
    try {
      if (server == null) {
        server = new ProgramServer(command, edges, operation, timeout);
        servers.add(server);
      }
      run = server.run(input, argument);
    } catch (IOException e) {
      // Its files cannot be used, as on a full disk.
    } finally {
      if (server != null) {
        release(server, run.isPresent());
      }
    }
    if (run.isPresent()) {
      works = true;
    } else {
      falseStarts.incrementAndGet();
    }
    return run;
  }

  private void release(ProgramServer server, boolean served) {
    if (served && !server.isSpent()) {
      idle.push(server);
    } else {
      servers.remove(server);
      server.close();
    }
  }

  @Override
  public void close() {
    servers.forEach(ProgramServer::close);
    servers.clear();
    idle.clear();
    watching.cancel(false);
    watcher.shutdown();
  }
}
