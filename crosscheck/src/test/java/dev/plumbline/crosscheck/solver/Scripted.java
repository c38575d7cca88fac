package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import java.util.function.Function;

/** A solver that does whatever a test needs. */
public record Scripted(Function<Case, Outcome> script) implements Solver {
  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return script.apply(input);
  }
}
