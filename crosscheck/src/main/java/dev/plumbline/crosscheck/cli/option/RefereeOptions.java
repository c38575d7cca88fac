package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Mixin;

/** All that decides a verdict: the operation, the solver and the tolerance. */
public final class RefereeOptions {
  @Mixin private OperationOption operation;
  @Mixin private SolverOptions solver;
  @Mixin private ToleranceOptions tolerance;

  public Referee referee() {
    return new Referee(solver.solver(), operation.operation(), tolerance.tolerance());
  }

  /** The referee for generated cases of one kind. */
  public Referee refereeFor(Kind kind) {
    return new Referee(solver.solverFor(kind), operation.operation(), tolerance.tolerance());
  }

  public boolean namesSolver() {
    return solver.isGiven();
  }

  /** The operation if one was named, and else all of them. */
  public List<Operation> operations() {
    return Stream.of(Operation.values()).filter(op -> operation.orElse(op) == op).toList();
  }

  /** The options that make this very referee, defaults left out. */
  public static List<String> arguments(Referee referee) {
    List<String> words = new ArrayList<>();
    if (referee.operation() != Operation.UNION) {
      words.addAll(List.of("--op", referee.operation().toString()));
    }
    words.addAll(SolverOptions.arguments(referee.solver()));
    Tolerance given = referee.tolerance();
    if (given.equals(Tolerance.of(given.relative()))) {
      words.addAll(List.of("--tolerance", text(given.relative())));
    } else {
      if (!given.relative().equals(Tolerance.DEFAULT.relative())) {
        words.addAll(List.of("--rel-tol", text(given.relative())));
      }
      given.absolute().ifPresent(bound -> words.addAll(List.of("--abs-tol", text(bound))));
    }
    return words;
  }

  private static String text(BigFraction decimal) {
    return Numbers.text(Numbers.decimal(decimal).orElseThrow());
  }
}
