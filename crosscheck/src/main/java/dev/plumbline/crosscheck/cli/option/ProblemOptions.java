package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.pack.problem.Preset;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a contest problem asks for: a preset, and whatever overrides it. */
public final class ProblemOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Take the operation, limits and tolerance of cf-62c, cf-107e, triangle-union or convex-intersection. Other options override them.")
  private @Nullable String preset;

  @Mixin private OperationOption operation;
  @Mixin private ToleranceOptions tolerance;

  public Optional<Preset> preset() {
    return Optional.ofNullable(preset).map(Preset::named);
  }

  /** The operation that was named, by either flag. */
  Optional<Operation> namedOperation() {
    return operation.given().or(() -> preset().map(named -> named.problem().operation()));
  }

  /** The problem, with the limits of the preset alone. */
  public Problem problem(InputOptions input) {
    Problem base = preset().map(Preset::problem).orElse(Problem.DEFAULT);
    return new Problem(
        operation.orElse(base.operation()),
        base.limits(),
        tolerance(base.tolerance()),
        input.template());
  }

  /** The tolerance of the flags, or else of the preset, or else this one. */
  Tolerance tolerance(Tolerance usual) {
    return tolerance.orElse(preset().map(named -> named.problem().tolerance()).orElse(usual));
  }
}
