package dev.plumbline.crosscheck.cli.run;

import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.JsonLine;
import java.util.List;
import java.util.function.ToIntFunction;

/** Runs a verb on each of its files, so that a bad one does not stop the rest. */
public final class EachFile {
  private EachFile() {}

  /**
   * Returns the greatest of the exit codes. A refusal, an undefined value or a lack of memory gets
   * one line that starts with the file's name, and under {@code --json} an object as well.
   */
  public static int run(
      List<InputFiles> inputs, boolean json, Console console, ToIntFunction<InputFiles> work) {
    int exit = Verb.SUCCESS;
    for (InputFiles file : inputs) {
      try {
        exit = Math.max(exit, work.applyAsInt(file));
      } catch (Refusal | ArithmeticException | OutOfMemoryError e) {
        String cause = describe(e);
        boolean named = file.names().stream().anyMatch(name -> cause.startsWith(name + ":"));
        String message = named ? cause : file + ": " + cause;
        console.warn(message);
        if (json) {
          console.print(new JsonLine().put("file", file).put("error", message));
        }
        exit = Verb.REFUSED;
      }
    }
    return exit;
  }

  /** The one line that a user sees of a failure. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; allow more, as with PLUMBLINE_OPTS=-Xmx8g or java -Xmx8g -jar";
    }
    if (failure instanceof Refusal || failure instanceof ArithmeticException) {
      return String.valueOf(failure.getMessage());
    }
    return "internal error: " + failure + " (PLUMBLINE_OPTS=-Dplumbline.trace=true shows where)";
  }
}
