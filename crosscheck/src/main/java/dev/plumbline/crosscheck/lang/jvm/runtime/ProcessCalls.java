package dev.plumbline.crosscheck.lang.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The process, as one run of a program sees it. Rewritten bytecode calls the static methods in the
 * place of those that would outlast the run.
 */
public final class ProcessCalls {
  private static volatile @Nullable ProcessCalls current;

  private final FileInputStream in;
  private final FileOutputStream out;
  private final FileOutputStream errors;
  private final Deque<Thread> hooks = new ConcurrentLinkedDeque<>();
  private final AtomicInteger exitCode = new AtomicInteger(-1);
  private final CountDownLatch ended = new CountDownLatch(1);
  private @Nullable BufferedReader lines;

  /** Starts a run, whose standard streams are these files. */
  public ProcessCalls(Path input, Path output, Path errorOutput) throws IOException {
    in = new FileInputStream(input.toFile());
    out = new FileOutputStream(output.toFile(), true);
    errors = new FileOutputStream(errorOutput.toFile(), true);
    // Where /dev/stdin is the descriptor itself, it has to be rewound.
    new FileInputStream(FileDescriptor.in).getChannel().position(0);
    System.setIn(new BufferedInputStream(in));
    // As in the JDK, single bytes that are never flushed are lost.
    System.setOut(new PrintStream(new BufferedOutputStream(out), true, UTF_8));
    System.setErr(new PrintStream(errors, true, UTF_8));
    current = this;
  }

  /** What the program gave for it, if it has asked to exit. */
  public OptionalInt exitCode() {
    return exitCode.get() < 0 ? OptionalInt.empty() : OptionalInt.of(exitCode.get());
  }

  public void runHooks() throws InterruptedException {
    for (Thread hook = hooks.poll(); hook != null; hook = hooks.poll()) {
      hook.start();
      hook.join();
    }
  }

  /** Closes the streams, and only then lets a thread that has asked to exit unwind. */
  @SuppressWarnings("try") // The streams are named only to be closed.
  public void end() throws IOException {
    try (in;
        out;
        errors) {
      current = null;
    } finally {
      ended.countDown();
    }
  }

  private static ProcessCalls current() {
    ProcessCalls run = current;
    if (run == null) {
      throw new AssertionError("the program has ended");
    }
    return run;
  }

  /** A program may catch what this throws, but nothing that it does then is seen. */
  public static void exit(int code) throws InterruptedException {
    ProcessCalls run = current();
    run.exitCode.compareAndSet(-1, code & 0xFF);
    run.ended.await();
    throw new AssertionError("the program has ended");
  }

  public static void exit(Runtime runtime, int code) throws InterruptedException {
    exit(code);
  }

  public static void halt(Runtime runtime, int code) throws InterruptedException {
    current().hooks.clear();
    exit(code);
  }

  public static void addShutdownHook(Runtime runtime, Thread hook) {
    current().hooks.add(hook);
  }

  public static FileDescriptor in() throws IOException {
    return current().in.getFD();
  }

  public static FileDescriptor out() throws IOException {
    return current().out.getFD();
  }

  /** The JDK's own keeps the first standard input that it sees. */
  public static synchronized @Nullable String readln() throws IOException {
    ProcessCalls run = current();
    if (run.lines == null) {
      run.lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    }
    return run.lines.readLine();
  }

  public static @Nullable String readln(String prompt) throws IOException {
    System.out.print(prompt);
    return readln();
  }
}
