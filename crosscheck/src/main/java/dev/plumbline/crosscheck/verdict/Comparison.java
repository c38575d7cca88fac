package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.ExactValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A solver's outcome beside the exact value. */
public final class Comparison {
  private static final int FIRST_DIGITS = 20;

  private static final int SHOWN_DIGITS = 3;
  private static final int MOST_VERTICES_SHOWN = 2000;
  private static final BigFraction SLIGHT = BigFraction.of(1, 1_000_000);

  private final String solver;
  private final ExactResult truth;
  private final Outcome outcome;
  private final Optional<AnswerJudge> judge;

  /** Null until it is asked for, if the answer plainly passes. */
  private @Nullable Verdict verdict;

  Comparison(String solver, ExactResult truth, Outcome outcome, Optional<AnswerJudge> judge) {
    this.solver = solver;
    this.truth = truth;
    this.outcome = outcome;
    this.judge = judge;
    if (judge.isEmpty()) {
      verdict = Verdict.without(outcome);
    } else if (!judge.get().plainlyPasses()) {
      verdict = judge.get().verdict();
    }
  }

  /** The name of the solver that ran. */
  public String solver() {
    return solver;
  }

  /** The exact value of the case as written. */
  public ExactValue exact() {
    return truth.value();
  }

  /** What the solver came back with. */
  public Outcome outcome() {
    return outcome;
  }

  /** Present if the outcome is an answer. */
  public Optional<AnswerJudge> judge() {
    return judge;
  }

  /**
   * How the two compare. To tell the ways of passing apart may take exact overlays, so what runs
   * for every case of a campaign asks {@link #isFailure} instead.
   */
  public synchronized Verdict verdict() {
    if (verdict == null) {
      verdict = judge.orElseThrow().verdict();
    }
    return verdict;
  }

  /** Whether the {@link #verdict} is a failure. */
  public synchronized boolean isFailure() {
    return verdict != null && verdict.isFailure();
  }

  /** The comparison as text, by JSON key, in the order that reports show it. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("solver", solver);
    facts.put("exact", text(exact()));
    facts.put("answer", mismatch().map(shapes -> text(shapes.answerArea())).orElse(outcome.text()));
    error().ifPresent(error -> facts.put("difference", Numbers.brief(error, SHOWN_DIGITS)));
    relativeError()
        .ifPresent(error -> facts.put("relative_error", Numbers.brief(error, SHOWN_DIGITS)));
    mismatch()
        .ifPresent(
            shapes -> {
              facts.put("lost", text(shapes.lostArea()));
              facts.put("invented", text(shapes.inventedArea()));
              facts.put("band", Numbers.brief(shapes.band().area(), SHOWN_DIGITS));
              if (shapes.answer().given().points().size() <= MOST_VERTICES_SHOWN) {
                facts.put("answer_wkt", shapes.answer().given().written());
              }
            });
    complaint().ifPresent(complaint -> facts.put("complaint", complaint));
    facts.put("verdict", verdict().toString());
    if (outcome instanceof Outcome.Crash crash && !crash.errors().isEmpty()) {
      facts.put("stderr", crash.errors());
    }
    return facts;
  }

  private static String text(ExactValue value) {
    return Numbers.text(value.toDigits(FIRST_DIGITS));
  }

  /** What is invalid about an answer that is a shape, whatever the verdict. */
  public Optional<String> complaint() {
    return mismatch().flatMap(this::complaint);
  }

  private Optional<String> complaint(Mismatch mismatch) {
    List<String> gross =
        mismatch.grossDefects().stream()
            .map(
                defect ->
                    defect.fault() + " in an area of " + Numbers.brief(defect.area(), SHOWN_DIGITS))
            .toList();
    String advice =
        mismatch
                .answer()
                .looksLikeRingList(
                    relativeError().filter(error -> error.compareTo(SLIGHT) < 0).isPresent())
            ? "; if the solver promises no more than a flat list of rings, give --answer-fill"
            : "";
    return gross.isEmpty()
        ? mismatch.ogcFault()
        : Optional.of(String.join(", and ", gross) + advice);
  }

  public boolean isAnswered() {
    return judge.isPresent();
  }

  /** For an answer that is a shape, how that differs from the true one. */
  public Optional<Mismatch> mismatch() {
    return judge.flatMap(AnswerJudge::shapes);
  }

  /** The number that was answered, or to so many digits the area of the shape. */
  public Optional<BigFraction> answer(int digits) {
    return judge.map(answer -> answer.value(digits));
  }

  /** The answer minus the exact value, good to six digits; empty if there was no answer. */
  public Optional<BigFraction> error() {
    return judge.map(AnswerJudge::error);
  }

  /** Empty if there was no answer, or the exact value is zero. */
  Optional<BigFraction> relativeError() {
    return judge
        .filter(any -> exact().signum() != 0)
        .map(answer -> answer.size().divide(Numbers.fraction(exact().toDigits(FIRST_DIGITS))));
  }
}
