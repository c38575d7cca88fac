package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A failing case as a maintainer wants it: in the digits that a double needs. Those digits are not
 * the double's exact value, so the text is read back and run again before anything is said of it.
 *
 * @param layout how it is written
 * @param text the input
 * @param read what Plumbline makes of that text
 * @param flags those that reading it so takes
 */
record ReportedCase(InputLayout layout, String text, Case read, List<String> flags) {
  /** Empty if the text does not fail, neither as written nor as doubles. */
  static Optional<ReportedCase> of(Referee referee, Case input) {
    InputLayout layout = referee.solver().contract().layout().orElse(InputLayout.WKT).orWkt(input);
    // Under --as-float, either reading comes to the same floats.
    return Stream.of(NumberType.EXACT, NumberType.DOUBLE)
        .limit(referee.resolution().type() == NumberType.FLOAT ? 1 : 2)
        .flatMap(type -> readAs(type, layout, input).stream())
        .filter(
            reported ->
                referee.accepts(reported.read)
                    && referee.check(reported.read).verdict().isFailure())
        .findFirst();
  }

  private static Optional<ReportedCase> readAs(NumberType type, InputLayout layout, Case input) {
    List<String> flags = new ArrayList<>(input.flags());
    if (type == NumberType.DOUBLE) {
      flags.add("--as-double");
    }
    ReadOptions options = ReadOptions.of(type, null, input.convention().orElse(null));
    try {
      String text = layout.write(input, number -> Numbers.shortest(number.doubleValue()));

      return Optional.of(new ReportedCase(layout, text, layout.read(text, options), flags));
    } catch (Refusal e) {
      return Optional.empty(); // In these digits it crosses itself, or is beyond every double.
    }
  }

  /** The name under which a reader of the report is to save it. */
  String file() {
    return "case" + layout.extension();
  }
}
