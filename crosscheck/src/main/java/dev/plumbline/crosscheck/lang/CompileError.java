package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.AnswerParser;

/** A compiler rejected a program. */
public final class CompileError extends Refusal {
  private static final long serialVersionUID = 1;

  private final String output;

  CompileError(String message, String output) {
    super(message);
    this.output = output;
  }

  /** The first line of its complaint. */
  public String firstError() {
    return AnswerParser.brief(
        output
            .lines()
            .filter(line -> line.matches(".*(?:error: |undefined reference).*"))
            .findFirst()
            .orElse(output));
  }

  /** What the compiler printed. */
  public String output() {
    return output;
  }
}
