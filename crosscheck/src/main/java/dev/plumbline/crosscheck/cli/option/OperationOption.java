package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.model.Operation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to measure. */
public final class OperationOption {
  @Option(
      names = "--op",
      paramLabel = "OP",
      description =
          "Measure the union (the default), intersection, difference, xor, perimeter, depth or iou.")
  private @Nullable Operation given;

  /** For the parser to fill in. */
  public OperationOption() {}

  public OperationOption(Operation given) {
    this.given = given;
  }

  Optional<Operation> given() {
    return Optional.ofNullable(given);
  }

  public Operation operation() {
    return orElse(Operation.UNION);
  }

  public Operation orElse(Operation fallback) {
    return given != null ? given : fallback;
  }
}
