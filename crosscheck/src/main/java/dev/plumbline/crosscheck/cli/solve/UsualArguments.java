package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.OperationOption;
import dev.plumbline.crosscheck.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the commonest arguments of {@code solve} without the parser, which takes longer to start
 * than most files take to solve. Each flag must come once, and in its plainest form. Anything else
 * is left to the parser, and so is every message.
 */
public final class UsualArguments {
  private static final List<String> SWITCHES =
      List.of("--json", "--as-double", "--wkt", "--geojson");
  private static final List<String> WITH_VALUE = List.of("--op", "--round-to");

  private UsualArguments() {}

  /** The verb for these arguments, if all of them are usual. */
  public static Optional<SolveCommand> read(List<String> arguments) {
    List<String> files = new ArrayList<>();
    Map<String, String> flags = new HashMap<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("-") || word.equals("-")) {
        files.add(word);
        continue;
      }
      boolean takesValue = WITH_VALUE.contains(word) && rest.hasNext();
      String value = takesValue ? rest.next() : "";
      if (!(takesValue || SWITCHES.contains(word))
          || value.startsWith("-")
          || flags.put(word, value) != null) {
        return Optional.empty();
      }
    }
    for (Operation operation : Operation.values()) {
      if (!files.isEmpty() && operation.toString().equals(flags.getOrDefault("--op", "union"))) {
        return Optional.of(
            new SolveCommand(
                files,
                new OperationOption(operation),
                new InputOptions(flags.containsKey("--as-double")),
                new ShapeOptions(
                    flags.containsKey("--wkt"),
                    flags.containsKey("--geojson"),
                    flags.get("--round-to")),
                flags.containsKey("--json")));
      }
    }
    return Optional.empty();
  }
}
