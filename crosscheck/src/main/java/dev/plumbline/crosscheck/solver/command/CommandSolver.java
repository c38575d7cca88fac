package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.InputLayout;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The user's own program, run by the shell. It gets each case on standard input, never in its
 * command line.
 *
 * @param command a line for {@code /bin/sh}
 * @param layout how a case is written
 * @param timeout for one case
 * @param wanted the only form of answer that will do, if either will not
 * @param stream present if the program stays running, and takes a case a line
 */
public record CommandSolver(
    String command,
    InputLayout layout,
    Duration timeout,
    Optional<AnswerForm> wanted,
    Optional<StreamProtocol> stream)
    implements Solver {

  /** A program that is run once for each case, and may answer in either form. */
  public CommandSolver(String command, InputLayout layout, Duration timeout) {
    this(command, layout, timeout, Optional.empty(), Optional.empty());
  }

  /** The same program, kept running. Slips that spoil no verdict go to {@code warnings}. */
  public CommandSolver streaming(Consumer<String> warnings) {
    StreamProtocol protocol = new StreamProtocol(command, timeout, warnings);
    return new CommandSolver(command, layout, timeout, wanted, Optional.of(protocol));
  }

  @Override
  public String name() {
    return "command";
  }

  /** A program reads one layout, so whatever is shrunk from this case has to keep to it. */
  @Override
  public CommandSolver chooseFor(Case input, Operation operation) {
    return new CommandSolver(command, layout.settledBy(input), timeout, wanted, stream);
  }

  @Override
  public boolean accepts(Case input) {
    return layout.holds(input);
  }

  @Override
  public boolean isSlow() {
    return stream.isEmpty();
  }

  /** What the program reads for a case. A box's corners are no decimals, so they go as doubles. */
  public String text(Case input) {
    boolean corners = !input.boxes().isEmpty() && layout.settledBy(input) != InputLayout.BOXES;
    Case sent = corners ? input.asDoubles() : input;
    return stream.isPresent() ? layout.line(sent) : layout.write(sent);
  }

  /**
   * {@inheritDoc}
   *
   * @throws Refusal if the command cannot start or cannot stream, or the layout cannot hold the
   *     case
   * @throws Interruption if the run was cut short from our side
   */
  @Override
  public Outcome solve(Case input, Operation operation) {
    if (!accepts(input)) {
      throw new Refusal(
          layout == InputLayout.BOXES
              ? "the command takes boxes, and these shapes are none; read them with --rbox"
              : "the command's input format cannot hold these shapes; use --command-input wkt");
    }
    return ifWanted(
        stream.isPresent()
            ? stream.get().ask(text(input), operation)
            : CommandResult.of(command, operation, text(input), timeout).outcome());
  }

  @Override
  public Optional<Outcome> correction(Case input, Operation operation) {
    return stream.flatMap(protocol -> protocol.correction(operation)).map(this::ifWanted);
  }

  @Override
  public boolean restart() {
    stream.ifPresent(StreamProtocol::restart);
    return stream.isPresent();
  }

  @Override
  public void close() {
    stream.ifPresent(StreamProtocol::close);
  }

  private Outcome ifWanted(Outcome outcome) {
    AnswerForm given = outcome instanceof Outcome.Geometry ? AnswerForm.SHAPE : AnswerForm.NUMBER;
    return outcome.isAnswer() && wanted.orElse(given) != given
        ? new Outcome.BadOutput("a " + given + ", where --compare asks for a " + wanted.get())
        : outcome;
  }
}
