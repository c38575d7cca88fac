package dev.plumbline.crosscheck.solver.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * What one run of a command left behind. Its pipes have threads of their own, so a command that
 * ignores one of them blocks nothing.
 *
 * @param failure what cut the run short, or how it crashed
 * @param out its standard output
 * @param errors the end of its standard error
 */
public record CommandResult(Optional<Outcome> failure, String out, Supplier<String> errors) {
  /** No pipe holds less, so writing this much never waits for the command. */
  private static final int PIPE_CAPACITY = 4096;

  /** Runs the command on this standard input. Nothing of it is left running afterwards. */
  public static CommandResult of(
      String command, Operation operation, String input, Duration timeout) {
    byte[] bytes = input.getBytes(UTF_8);
    int most = mostBytes(bytes.length);
    ChildProcess child = ChildProcess.start(command, operation);
    PipeTail out = PipeTail.of(child.process().getInputStream(), most, child::kill);
    boolean exited;
    try (child) {
      Runnable feed = () -> feed(child.process().getOutputStream(), bytes);
      (bytes.length <= PIPE_CAPACITY ? (Executor) Runnable::run : PipeTail.THREADS).execute(feed);
      exited = child.exitsWithin(timeout);
    }
    ChildProcess.requireNotExiting();
    String printed = out.await();
    if (out.hasOverflowed()) {
      return new CommandResult(Optional.of(flood(most)), "", child.errors()::await);
    }
    return new CommandResult(
        exited ? child.crash() : Optional.of(late(timeout)), printed, child.errors()::await);
  }

  /** How long an answer may be. A shape can be far longer than its case, but `yes` has no end. */
  static int mostBytes(int inputBytes) {
    return (int) Math.min(InputLimits.RESULT_CHARACTERS, Math.max(1 << 24, 32L * inputBytes));
  }

  static Outcome flood(int mostBytes) {
    return new Outcome.BadOutput("over " + mostBytes + " bytes of output");
  }

  static Outcome late(Duration timeout) {
    return new Outcome.Timeout("no answer in " + Numbers.shortest(timeout.toNanos() / 1e9) + " s");
  }

  private static void feed(OutputStream pipe, byte[] input) {
    try (pipe) {
      pipe.write(input);
    } catch (IOException e) {
      // The command stopped reading. It is judged by what it prints.
    }
  }

  /** That of a program which ended by itself. */
  public static CommandResult ofExit(int code, String out, String errors) {
    return new CommandResult(
        code == 0 ? Optional.empty() : Optional.of(CrashReader.read(code, errors)),
        out,
        () -> errors);
  }

  public boolean isLate() {
    return failure.filter(Outcome.Timeout.class::isInstance).isPresent();
  }

  public Outcome outcome() {
    return failure.orElseGet(() -> AnswerParser.parse(out));
  }
}
