package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.lang.jvm.runtime.EdgeCounts;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A solver in this process, run from copies of its classes that count their edges. A copy has one
 * table of counts, and so serves one thread at a time. Each copy is compiled apart, so there are
 * fewer than threads.
 */
public final class CountedSolver implements SolverWithCode {
  private final SolverWithCode plain;
  private final CountedClasses classes;
  private final Function<ClassLoader, Solver> loading;
  private final Semaphore turns =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
  private final Deque<Copy> idle = new ConcurrentLinkedDeque<>();

  @SuppressWarnings("ArrayRecordComponent") // Rewritten code counts in this very array.
  private record Copy(Solver solver, Method begin, int[] counts) {}

  /**
   * One that counts in some packages, and those below them.
   *
   * @param packages by their names, each with a class that stands in the same jar
   * @param loading makes the same solver of a loader's classes
   */
  public CountedSolver(
      SolverWithCode plain, Map<String, Class<?>> packages, Function<ClassLoader, Solver> loading) {
    this.plain = plain;
    this.loading = loading;
    List<String> starts =
        packages.keySet().stream().map(name -> name.replace('.', '/') + "/").sorted().toList();
    List<Path> classPath =
        packages.values().stream().map(CountedSolver::entryOf).distinct().sorted().toList();
    classes = CountedClasses.of(classPath, starts, plain.code());
  }

  private static Path entryOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  @Override
  public SolverRun run(Case input, Operation operation, Predicate<Outcome> fails) {
    turns.acquireUninterruptibly();
    try {
      Copy copy = idle.poll();
      copy = copy != null ? copy : load();
      copy.begin.invoke(null, (Object) copy.counts);
      SolverRun run = new SolverRun(copy.solver.solve(input, operation), Coverage.of(copy.counts));
      idle.push(copy);
      return run;
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException("the counted classes cannot be loaded", e);
    } finally {
      turns.release();
    }
  }

  private Copy load() throws IOException, ReflectiveOperationException {
    URL[] urls = ProgramHost.urls(JvmProgram.joined(List.of(classes.library(), RuntimeJar.path())));
    ClassLoader loader =
        new URLClassLoader(urls, CountedSolver.class.getClassLoader()) {
          @Override
          protected synchronized Class<?> loadClass(String name, boolean resolve)
              throws ClassNotFoundException {
            return findLoadedClass(name) == null
                    && findResource(name.replace('.', '/') + ".class") != null
                ? findClass(name)
                : super.loadClass(name, resolve);
          }
        };
    Method begin = loader.loadClass(EdgeCounts.class.getName()).getMethod("begin", int[].class);
    int[] counts = new int[classes.map().edges().size()];
    begin.invoke(null, (Object) counts);
    return new Copy(loading.apply(loader), begin, counts);
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return run(input, operation, outcome -> false).outcome();
  }

  @Override
  public Optional<CodeMap> codeMap() {
    return Optional.of(classes.map());
  }

  @Override
  public Contract contract() {
    return plain.contract();
  }

  @Override
  public Code code() {
    return plain.code();
  }

  @Override
  public Solver afresh() {
    return plain;
  }
}
