package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The user's own program, run by the shell. It gets each case on standard input, never in its
 * command line.
 *
 * @param layout how a case is written
 * @param field where the answer stands in the output
 * @param timeout for one case
 * @param wanted the only form of answer that will do, if either will not
 * @param stream present if the program stays running, and takes a case a line
 * @param fresh whether it gets a new process for each case even so
 */
public record CommandSolver(
    Program program,
    InputLayout layout,
    AnswerField field,
    Duration timeout,
    Optional<AnswerForm> wanted,
    Optional<StreamProtocol> stream,
    boolean fresh)
    implements Solver {

  /** The same program, kept running. Slips that spoil no verdict go to {@code warnings}. */
  public CommandSolver streaming(Consumer<String> warnings) {
    StreamProtocol protocol = new StreamProtocol(program.command(), timeout, warnings);
    return new CommandSolver(program, layout, field, timeout, wanted, Optional.of(protocol), false);
  }

  /** The same program with less time for a case, in processes of its own. */
  public CommandSolver within(Duration time) {
    CommandSolver brief =
        new CommandSolver(program, layout, field, time, wanted, Optional.empty(), false);
    return stream.isPresent() ? brief.streaming(warning -> {}) : brief;
  }

  @Override
  public Contract contract() {
    List<String> words = new ArrayList<>(program.arguments());
    stream.ifPresent(protocol -> words.add("--stream"));
    words.addAll(layout.arguments());
    words.addAll(field.arguments());
    if (!timeout.equals(Contract.DEFAULT_TIMEOUT)) {
      words.addAll(List.of("--timeout", Numbers.shortest(timeout.toNanos() / 1e9)));
    }
    wanted.ifPresent(form -> words.addAll(List.of("--compare", form.toString())));
    return new Contract(
        program.name(),
        stream.isPresent() ? Launch.STREAM : Launch.PROCESS,
        Optional.of(layout),
        wanted,
        field,
        words);
  }

  /** A program reads one layout, so whatever is shrunk from this case has to keep to it. */
  @Override
  public CommandSolver chooseFor(Case input, Operation operation) {
    return withFormat(layout.settledBy(input), field);
  }

  @Override
  public CommandSolver withFormat(InputLayout other, AnswerField otherField) {
    return new CommandSolver(program, other, otherField, timeout, wanted, stream, fresh);
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return run(input, operation, outcome -> false).outcome();
  }

  /**
   * {@inheritDoc}
   *
   * @throws Refusal if the command cannot start or cannot stream, or the layout cannot hold the
   *     case
   * @throws Interruption if the run was cut short from our side
   */
  @Override
  public SolverRun run(Case input, Operation operation, Predicate<Outcome> fails) {
    String text = text(input);
    return new SolverRun(
        ifWanted(
            stream.isPresent()
                ? stream.get().ask(text, operation, fresh, outcome -> fails.test(ifWanted(outcome)))
                : CommandResult.of(program.command(), operation, text, timeout).outcome()));
  }

  /**
   * What the program reads for a case.
   *
   * @throws Refusal if the layout cannot hold it
   */
  public String text(Case input) {
    layout.require(input);
    return layout.forProgram(input, stream.isPresent());
  }

  @Override
  public CommandSolver afresh() {
    return stream.isEmpty()
        ? this
        : new CommandSolver(program, layout, field, timeout, wanted, stream, true);
  }

  @Override
  public void close() {
    stream.ifPresent(StreamProtocol::close);
  }

  /** An outcome as it counts: an answer of the wrong form is none. */
  public Outcome ifWanted(Outcome whole) {
    Outcome outcome = field.pick(whole);
    return outcome instanceof Outcome.Answer answer && wanted.orElse(answer.form()) != answer.form()
        ? new Outcome.BadOutput(
            "a " + answer.form() + ", where --compare asks for a " + wanted.get())
        : outcome;
  }
}
