package dev.plumbline.crosscheck.solver;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A running shell command, which takes all that it started with it when it is closed, or when the
 * JVM exits.
 *
 * <p>Once a process has exited, its children cannot be found through it. So the command leads a
 * process group of its own, and the group is killed. That also keeps the terminal's Ctrl-C from
 * reaching the command, which would look like a crash.
 */
final class ChildProcess implements AutoCloseable {
  static final String SHELL = "/bin/sh";

  /** What to put before a command to give it a group: Linux has setsid, and macOS has Perl. */
  private static final List<String> NEW_GROUP =
      isOnPath("setsid")
          ? List.of("setsid")
          : isOnPath("perl") ? List.of("perl", "-e", "setpgrp; exec @ARGV") : List.of();

  private static final Set<ChildProcess> RUNNING = new HashSet<>();
  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::killAll, "plumbline-cleanup"));
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }

  private final Process process;

  private ChildProcess(Process process) {
    this.process = process;
  }

  /**
   * Starts the command.
   *
   * @throws Interruption if the JVM is exiting
   */
  static ChildProcess start(String command) throws IOException {
    List<String> line = new ArrayList<>(NEW_GROUP);
    line.addAll(List.of(SHELL, "-c", command));
    synchronized (RUNNING) {
      requireNotExiting();
      ChildProcess child = new ChildProcess(new ProcessBuilder(line).start());
      RUNNING.add(child);
      return child;
    }
  }

  /** A command that was killed because the JVM is exiting has earned no verdict. */
  static void requireNotExiting() {
    synchronized (RUNNING) {
      if (exiting) {
        throw new Interruption();
      }
    }
  }

  Process process() {
    return process;
  }

  /** Kills through handles, since {@link Process#destroy} would also discard unread output. */
  void kill() {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (!NEW_GROUP.isEmpty()) {
      killGroup();
    }
  }

  private void killGroup() {
    try {
      Process kill =
          new ProcessBuilder(SHELL, "-c", "kill -s KILL -- -" + process.pid())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      kill.getOutputStream().close();
      kill.waitFor();
    } catch (IOException e) {
      // No process can be started. The command and its living descendants are gone already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The kill goes ahead without being waited for.
    }
  }

  @Override
  public void close() {
    kill();
    synchronized (RUNNING) {
      RUNNING.remove(this);
    }
  }

  private static void killAll() {
    synchronized (RUNNING) {
      exiting = true;
      RUNNING.forEach(ChildProcess::kill);
    }
  }

  private static boolean isOnPath(String program) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}
