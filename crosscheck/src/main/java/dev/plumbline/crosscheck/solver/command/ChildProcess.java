package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.solver.Outcome;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;

/**
 * A running shell command, which takes all that it started with it when it is closed, or when the
 * JVM exits.
 *
 * <p>Once a process has exited, its children cannot be found through it. So the command leads a
 * process group of its own, and the group is killed. That also keeps the terminal's Ctrl-C from
 * reaching the command, which would look like a crash.
 */
public final class ChildProcess implements AutoCloseable {
  static final String SHELL = "/bin/sh";

  /** Enough for the line that heads a Java stack overflow's thousand frames. */
  static final int MOST_ERROR_BYTES = 1 << 18;

  /** A path and its arguments, with nothing in them that a shell would act on. */
  private static final Pattern PLAIN = Pattern.compile("[\\w.-]*/[\\w./-]+(?: [\\w./=,:+-]+)*+");

  /** What to put before a command to give it a group: Linux has setsid, and macOS has Perl. */
  private static final List<String> NEW_GROUP =
      onPath("setsid")
          .map(List::of)
          .or(() -> onPath("perl").map(perl -> List.of(perl, "-e", "setpgrp; exec @ARGV", "--")))
          .orElse(List.of());

  private static final GroupKiller KILLER = new GroupKiller(NEW_GROUP);
  private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

  /** Processes start side by side under the read lock. The JVM's exit takes the other. */
  private static final ReadWriteLock STARTING = new ReentrantReadWriteLock();

  private static volatile boolean exiting;

  static {
    // By default Java starts a helper, which starts the program. It frowns on vfork from 25 on.
    if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
      System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
    }
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::killAll, "plumbline-cleanup"));
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }

  private final Process process;
  private final PipeTail errors;

  private ChildProcess(Process process) {
    this.process = process;
    errors = PipeTail.of(process.getErrorStream(), MOST_ERROR_BYTES, () -> {});
  }

  /**
   * Starts the command, with the operation in its environment.
   *
   * @throws Refusal if no process can be started
   * @throws Interruption if the JVM is exiting
   */
  public static ChildProcess start(String command, Operation operation) {
    List<String> line = new ArrayList<>(NEW_GROUP);
    line.addAll(words(command));
    ProcessBuilder builder = new ProcessBuilder(line);
    builder.environment().put("PLUMBLINE_OP", operation.toString());
    STARTING.readLock().lock();
    try {
      requireNotExiting();
      ChildProcess child = new ChildProcess(builder.start());
      RUNNING.add(child);
      return child;
    } catch (IOException e) {
      throw new Refusal("the command cannot start: " + e.getMessage(), e);
    } finally {
      STARTING.readLock().unlock();
    }
  }

  /** A shell takes half as long to start as a small program, so it is left out if it has no job. */
  private static List<String> words(String command) {
    List<String> words = List.of(command.split(" ", -1));
    File program = new File(words.get(0));
    boolean direct =
        !command.startsWith("-")
            && PLAIN.matcher(command).matches()
            && program.isFile()
            && program.canExecute();
    return direct ? words : List.of(SHELL, "-c", command);
  }

  /** A command that was killed because the JVM is exiting has earned no verdict. */
  static void requireNotExiting() {
    if (exiting) {
      throw new Interruption();
    }
  }

  public Process process() {
    return process;
  }

  /** Its standard error. */
  PipeTail errors() {
    return errors;
  }

  boolean exitsWithin(Duration time) {
    try {
      return process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw Interruption.of(e);
    }
  }

  /**
   * How a process that has exited crashed, if it did.
   *
   * @throws Refusal if it never got to run
   */
  public Optional<Outcome> crash() {
    int code = process.exitValue();
    return code == 0 ? Optional.empty() : Optional.of(CrashReader.read(code, errors.await()));
  }

  /** Kills through handles, since {@link Process#destroy} would also discard unread output. */
  void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    if (!NEW_GROUP.isEmpty()) {
      KILLER.kill(process.pid());
    }
  }

  @Override
  public void close() {
    if (RUNNING.contains(this)) {
      kill();
      RUNNING.remove(this);
    }
  }

  private static void killAll() {
    STARTING.writeLock().lock();
    try {
      exiting = true;
      RUNNING.forEach(ChildProcess::kill);
    } finally {
      STARTING.writeLock().unlock();
    }
  }

  /** The file of a program that is on the path. */
  public static Optional<String> onPath(String program) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .map(File::getAbsolutePath)
        .findFirst();
  }
}
