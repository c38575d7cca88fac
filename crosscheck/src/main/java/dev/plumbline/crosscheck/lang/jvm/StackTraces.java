package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs a program as it is, and reads the JVM's account of an exception, or of where its threads
 * are.
 */
final class StackTraces {
  /** The JVM prints the stack of each thread when it gets this signal. */
  private static final String SAMPLER =
      "(sleep %s; while kill -QUIT $$; do sleep 0.02; done) >/dev/null 2>&1 & exec ";

  private static final Duration SAMPLING = Duration.ofSeconds(1);

  private static final Pattern THROWN =
      Pattern.compile(
          "(?m)^(?:Exception in thread \".*?\" |Caused by: )?((?:[\\w$]+\\.)*+[\\w$]+(?:: .*)?)\\n((?:\\tat .*\\n)++)");
  private static final Pattern RUNNING = Pattern.compile("State: RUNNABLE\\n((?:\\t.*\\n)++)");

  /** One of the JDK has a module before its class, and so does not match. */
  private static final Pattern FRAME =
      Pattern.compile("\\tat ((?:[\\w$]+\\.)*)[\\w$]+\\.[\\w$<>]+\\(([^/:()]+):(\\d+)\\)");

  private StackTraces() {}

  /** As {@code Code.inspect}. Of several exceptions the last counts, which is the root cause. */
  static List<Incident> of(String command, String input, Operation operation, Duration patience) {
    CommandResult result =
        CommandResult.of(
            SAMPLER.formatted(patience.toMillis() / 1e3) + command,
            operation,
            input,
            patience.plus(SAMPLING));
    if (result.isLate()) {
      return Incident.ofSamples(
              RUNNING.matcher(result.out()).results().map(stack -> frames(stack.group(1))).toList())
          .stream()
          .toList();
    }
    return THROWN
        .matcher(result.errors().get())
        .results()
        .map(
            thrown ->
                thrown.group(1).contains("StackOverflowError")
                    ? Incident.ofFullStack(frames(thrown.group(2)))
                    : new Incident(
                        Incident.Kind.CRASH,
                        AnswerParser.brief(thrown.group(1)),
                        frames(thrown.group(2))))
        .filter(incident -> !incident.frames().isEmpty())
        .reduce((earlier, later) -> later)
        .stream()
        .toList();
  }

  private static List<Site.Frame> frames(String stack) {
    return FRAME
        .matcher(stack)
        .results()
        .map(
            frame ->
                new Site.Frame(
                    frame.group(1).replace('.', '/') + frame.group(2),
                    Integer.parseInt(frame.group(3))))
        .toList();
  }
}
