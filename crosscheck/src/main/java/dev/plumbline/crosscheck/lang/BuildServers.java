package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import dev.plumbline.crosscheck.solver.command.ServerPool;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Runs a build through its servers, which are made when they are first needed.
 *
 * <p>A run in a server is not quite one in a process of its own. So its first answer, and its first
 * failure of each sort, are held against a plain run. If they differ, the plain program takes over.
 */
final class BuildServers implements AutoCloseable {
  /** Counting is given up after so many runs in a row that did not end. */
  private static final int MOST_LOST_COUNTS = 3;

  private static final Duration LONGEST_COUNT = Duration.ofSeconds(3);

  private final Build build;
  private final Duration timeout;
  private final Consumer<String> warnings;
  private final Map<String, Optional<Pool>> pools = new HashMap<>();

  /** The classes of failing outcomes that a plain run has confirmed; Object for any outcome. */
  private final Set<Class<?>> confirmed = ConcurrentHashMap.newKeySet();

  private final AtomicBoolean differs = new AtomicBoolean();
  private final AtomicInteger lostCounts = new AtomicInteger();

  private record Pool(ServerPool servers, CodeMap map) {}

  BuildServers(Build build, Duration timeout, Consumer<String> warnings) {
    this.build = build;
    this.timeout = timeout;
    this.warnings = warnings;
  }

  /** The outcome for an input, with its coverage if that comes free. */
  SolverRun answer(
      String input,
      Operation operation,
      UnaryOperator<Outcome> reading,
      Predicate<Outcome> fails,
      Supplier<Outcome> plain) {
    Optional<ProgramServer.Run> served =
        differs.get()
            ? Optional.empty()
            : quick().flatMap(pool -> pool.servers.run(input, "", operation));
    if (served.isEmpty()) {
      return new SolverRun(plain.get());
    }
    Outcome outcome = reading.apply(served.get().result().outcome());
    boolean failed = fails.test(outcome);
    Class<?> sort = failed ? outcome.getClass() : Object.class;
    if (!confirmed.contains(sort)) {
      Outcome own = plain.get();
      if (own.getClass() != outcome.getClass() || fails.test(own) != failed) {
        if (!differs.getAndSet(true)) {
          warnings.accept(
              "the program answered a case in two ways, so each case now gets a process of its own");
        }
        return new SolverRun(own);
      }
      confirmed.add(sort);
    }
    return new SolverRun(outcome, served.get().coverage());
  }

  /** The coverage of a run that is made for nothing else. */
  Coverage count(String input, Operation operation) {
    if (lostCounts.get() >= MOST_LOST_COUNTS) {
      return Coverage.NONE;
    }
    Optional<ProgramServer.Run> run =
        counted(input, "", operation).filter(each -> !each.result().isLate());
    if (run.isPresent()) {
      lostCounts.set(0);
    } else if (lostCounts.incrementAndGet() == MOST_LOST_COUNTS) {
      warnings.accept(
          "the search goes on without coverage, since the instrumented program does not end with its input");
    }
    return run.map(ProgramServer.Run::coverage).orElse(Coverage.NONE);
  }

  Optional<ProgramServer.Run> counted(String input, String request, Operation operation) {
    return counting().flatMap(pool -> pool.servers.run(input, request, operation));
  }

  Optional<CodeMap> codeMap() {
    return counting().map(Pool::map);
  }

  private synchronized Optional<Pool> quick() {
    return pools.computeIfAbsent(
        "quick", key -> build.quick().map(server -> pool(server, timeout)));
  }

  private synchronized Optional<Pool> counting() {
    return pools.computeIfAbsent(
        "counting",
        key -> {
          try {
            return Optional.of(pool(build.counting(), LONGEST_COUNT));
          } catch (ShadowLimit e) {
            warnings.accept("the search has no coverage to guide it, since " + e.getMessage());
            return Optional.empty();
          }
        });
  }

  private static Pool pool(Build.Server server, Duration time) {
    return new Pool(
        new ServerPool(server.command(), server.map().edges().size(), time), server.map());
  }

  @Override
  public synchronized void close() {
    pools.values().forEach(pool -> pool.ifPresent(open -> open.servers.close()));
  }
}
