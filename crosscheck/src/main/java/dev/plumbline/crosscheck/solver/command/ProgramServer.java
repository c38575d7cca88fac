package dev.plumbline.crosscheck.solver.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Coverage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/**
 * A process that runs a whole program once for each line that it is sent, as by forking.
 *
 * <p>It reads those lines from descriptor 3. On descriptor 4 it answers each with the program's
 * exit code, followed by {@link #LAST} if it can serve no more. Its standard streams are files in
 * the folder that {@link #FOLDER} names, and so is a table with the count of each edge, in 32 bits.
 */
public final class ProgramServer implements AutoCloseable {
  /** A variable of the server's environment. */
  public static final String FOLDER = "PLUMBLINE_RUN";

  public static final String INPUT = "input";
  public static final String OUTPUT = "output";
  public static final String ERRORS = "errors";
  public static final String COUNTS = "counts";
  public static final String LAST = " last";

  /** The limit on a file, so that a program which prints without end does not fill the disk. */
  private static final int MOST_BLOCKS = 1 << 17;

  private final ScratchFolder folder = new ScratchFolder();
  private final RandomAccessFile input = open(INPUT);
  private final RandomAccessFile output = open(OUTPUT);
  private final RandomAccessFile errors = open(ERRORS);
  private final IntBuffer counts;
  private final int[] copy;
  private final StreamedProcess process;
  private final Duration timeout;
  private boolean spent;

  /** What one run left behind. */
  public record Run(CommandResult result, Coverage coverage) {}

  ProgramServer(String command, int edges, Operation operation, Duration timeout)
      throws IOException {
    this.timeout = timeout;
    copy = new int[edges];
    try (RandomAccessFile table = open(COUNTS)) {
      counts =
          table
              .getChannel()
              .map(FileChannel.MapMode.READ_WRITE, 0, (long) Integer.BYTES * edges)
              .order(ByteOrder.nativeOrder())
              .asIntBuffer();
    }
    String line =
        "export %1$s=%2$s; exec 3<&0 4>&1 <%2$s/%3$s >>%2$s/%4$s 2>>%2$s/%5$s; ulimit -f %6$s; "
            .formatted(
                FOLDER,
                ShellLine.quote(folder.path().toString()),
                INPUT,
                OUTPUT,
                ERRORS,
                MOST_BLOCKS);
    process = new StreamedProcess(line + command, operation, timeout);
  }

  private RandomAccessFile open(String name) throws IOException {
    return new RandomAccessFile(folder.path().resolve(name).toFile(), "rw");
  }

  /** Empty if the server could not see the run to its end. It may get an argument on its line. */
  Optional<Run> run(String text, String argument) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    input.seek(0);
    input.write(bytes);
    input.setLength(bytes.length);
    spent = true;
    StreamedProcess.Reply reply = process.ask(argument + "\n");
    if (output.length() > CommandResult.mostBytes(bytes.length)) {
      return Optional.empty();
    }
    if (reply instanceof StreamedProcess.Reply.Line line
        && line.text().matches("-?\\d{1,9}(" + LAST + ")?")) {
      spent = line.text().endsWith(LAST);
      int code = Integer.parseInt(line.text().replace(LAST, ""));
      CommandResult result =
          CommandResult.ofExit(
              code, take(output, Integer.MAX_VALUE), take(errors, ChildProcess.MOST_ERROR_BYTES));
      return Optional.of(new Run(result, takeCoverage()));
    }
    return process.isOverdue()
        ? Optional.of(
            new Run(
                new CommandResult(Optional.of(CommandResult.late(timeout)), "", () -> ""),
                Coverage.NONE))
        : Optional.empty();
  }

  /** The end of a file, which is then emptied. The server only appends to it. */
  private static String take(RandomAccessFile file, int most) throws IOException {
    long length = file.length();
    byte[] bytes = new byte[(int) Math.min(length, most)];
    if (length > 0) {
      file.seek(length - bytes.length);
      file.readFully(bytes);
      file.setLength(0);
    }
    return new String(bytes, UTF_8);
  }

  private Coverage takeCoverage() {
    counts.get(0, copy);
    Coverage coverage = Coverage.of(copy);
    Arrays.fill(copy, 0);
    counts.put(0, copy);
    return coverage;
  }

  /** Whether it is of no more use. */
  boolean isSpent() {
    return spent;
  }

  /** As {@link StreamedProcess#watch}. */
  void watch() {
    process.watch();
  }

  @Override
  @SuppressWarnings("try") // The files are named only to be closed.
  public void close() {
    try (folder;
        input;
        output;
        errors) {
      process.close();
    } catch (IOException e) {
      // Nothing more is wanted of them.
    }
  }
}
