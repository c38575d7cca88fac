package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.util.Optional;
import java.util.function.Predicate;

/** A program under test. Implementations may be called from several threads at once. */
public interface Solver extends AutoCloseable {
  Contract contract();

  /** Runs the program. Whatever goes wrong inside it comes back as an outcome. */
  Outcome solve(Case input, Operation operation);

  /**
   * The same with its coverage, if there is any, and with the test that the outcome has to pass.
   * From a program that stays running, one that fails may be a stray line, and is then replaced by
   * the true one.
   */
  default SolverRun run(Case input, Operation operation, Predicate<Outcome> fails) {
    return new SolverRun(solve(input, operation));
  }

  /**
   * The same program for many runs, each started at the least cost. Its {@link #afresh} is the
   * plain program, and it is closed with this one.
   */
  default Solver quick() {
    return this;
  }

  /** As {@link #quick}, and with coverage, as far as its code is at hand. */
  default Solver forSearch() {
    return quick();
  }

  /** The edges that its runs report, if they report any. */
  default Optional<CodeMap> codeMap() {
    return Optional.empty();
  }

  /** The same program, where no earlier case can have affected it. Mostly that is this one. */
  default Solver afresh() {
    return this;
  }

  /** The solver that will really run on this input, and on whatever is shrunk from it. */
  default Solver chooseFor(Case input, Operation operation) {
    return this;
  }

  /** The same program, with its input and its output taken otherwise, if it deals in text. */
  default Solver withFormat(InputLayout layout, AnswerField field) {
    return this;
  }

  /** Ends whatever is still running. */
  @Override
  default void close() {}
}
