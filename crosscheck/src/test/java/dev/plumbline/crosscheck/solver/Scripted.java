package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.command.CommandSolver;
import dev.plumbline.crosscheck.solver.command.Program;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A solver that does whatever a test needs. */
public record Scripted(Function<Case, Outcome> script) implements Solver {
  @Override
  public Contract contract() {
    return new Contract("scripted", Launch.LIBRARY, Optional.empty(), Optional.empty(), List.of());
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return script.apply(input);
  }

  /** A program that is run once for each case, and may answer in either form. */
  /** The layout with this name. */
  public static InputLayout layout(String name) {
    return InputLayout.NAMED.stream()
        .filter(each -> each.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow();
  }

  public static CommandSolver command(String line, InputLayout layout, Duration timeout) {
    return new CommandSolver(
        Program.of(line),
        layout,
        AnswerField.WHOLE,
        timeout,
        Optional.empty(),
        Optional.empty(),
        false);
  }
}
