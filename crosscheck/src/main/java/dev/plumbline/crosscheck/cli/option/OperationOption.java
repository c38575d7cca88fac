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

  /** Sets the option without a parser. False unless the name is just that of an operation. */
  public boolean choose(String name) {
    for (Operation operation : Operation.values()) {
      given = operation.toString().equals(name) ? operation : given;
    }
    return given != null;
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
