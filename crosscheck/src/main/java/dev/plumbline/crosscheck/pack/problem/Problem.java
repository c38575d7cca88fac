package dev.plumbline.crosscheck.pack.problem;

import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.ExactValue;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a problem's statement says.
 *
 * @param template the layout of its input, unless that is the usual one
 */
public record Problem(
    Operation operation, Limits limits, Tolerance tolerance, Optional<Template> template) {
  /** The union of any shapes, to the default tolerance. */
  public static final Problem DEFAULT =
      new Problem(Operation.UNION, Limits.NONE, Tolerance.DEFAULT, Optional.empty());

  /** The same problem under other limits. */
  public Problem with(Limits other) {
    return new Problem(operation, other, tolerance, template);
  }

  public Problem with(Tolerance other) {
    return new Problem(operation, limits, other, template);
  }

  public boolean accepts(BigDecimal answer, ExactValue exact, Case input) {
    return tolerance.accepts(Numbers.fraction(answer), exact, input, operation);
  }
}
