package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A failure of the plain build, as it goes under the shadow with nothing overruled.
 *
 * <p>The plain build may fuse a multiplication with an addition, and so round once where the
 * shadow's rounds twice. Where the two differ, a plain build without fusion tells whether that is
 * why. If so, the shadow fuses too, in whichever way repeats the failure.
 *
 * @param isFaithful whether it gave just what a plain build does
 * @param fusion a sentence, if the plain build is right without fusion
 */
record Repetition(
    SiteOverruling solver,
    ShadowTrial original,
    Outcome plain,
    boolean isFaithful,
    Optional<String> fusion) {

  /**
   * Runs it.
   *
   * @throws ShadowLimit if that run meets one
   */
  static Repetition of(ShadowedSolver shadowed, Referee referee, Case input, Comparison failure) {
    Function<ShadowedSolver, Repetition> run =
        program -> {
          SiteOverruling solver = new SiteOverruling(program, referee, input, failure.exact());
          ShadowTrial original = solver.begin();
          return new Repetition(
              solver,
              original,
              failure.outcome(),
              isSame(failure.outcome(), original.required().printed()),
              Optional.empty());
        };
    Repetition usual = run.apply(shadowed);
    Optional<Outcome> unfused =
        usual.isFaithful
            ? Optional.empty()
            : shadowed
                .unfused(referee.solver().contract(), input)
                .filter(other -> !isSame(other, usual.plain));
    if (unfused.isEmpty()) {
      return usual;
    }
    if (!usual.solver.isRight(unfused.get())) {
      return new Repetition(
          usual.solver,
          usual.original,
          usual.plain,
          isSame(unfused.get(), usual.printed()),
          Optional.empty());
    }
    Repetition best =
        shadowed.fused().stream()
            .map(run)
            .filter(Repetition::repeats)
            .max(Comparator.comparing(Repetition::isFaithful))
            .orElse(usual);
    String sentence =
        "Fused multiply-add is what differs. Built with -ffp-contract=off, it answers %s, which is right."
            .formatted(usual.solver.judge(unfused.get()).facts().get("answer"));
    return new Repetition(
        best.solver, best.original, best.plain, best.isFaithful, Optional.of(sentence));
  }

  /** Whether two runs gave the same digits, or failed with the same words. */
  static boolean isSame(Outcome one, Outcome other) {
    if (one instanceof Outcome.Answer first && other instanceof Outcome.Answer second) {
      return first.written().equals(second.written());
    }
    if (one instanceof Outcome.Crash first && other instanceof Outcome.Crash second) {
      return first.exitCode() == second.exitCode() && first.signature().equals(second.signature());
    }
    return one.text()
        .replace("-", "")
        .equals(other.text().replace("-", "")); // A NaN has either sign.
  }

  private Outcome printed() {
    return original.required().printed();
  }

  /** A library that has no shadows takes their handles for NaN, which may fail in any way. */
  private boolean repeats() {
    return isFaithful
        || (solver.unfollowed().isEmpty()
            && solver.judge(printed()).verdict() == solver.judge(plain).verdict());
  }

  /** The diagnosis, if no further experiment can be made, or is needed. */
  Optional<LineDiagnosis> settled(List<String> evidence) {
    if (!repeats()) {
      return Optional.of(
          fusion.isPresent()
              ? LineDiagnosis.without(
                  Cause.ARITHMETIC,
                  "it fails only where the compiler uses a fused multiply-add",
                  evidence)
              : LineDiagnosis.unexplained(
                  solver
                      .unfollowed()
                      .orElse(
                          "the failure did not repeat under the shadow, where the verdict is "
                              + solver.judge(printed()).verdict()),
                  evidence));
    }
    return solver.isRight(printed())
        ? Optional.of(
            LineDiagnosis.without(
                Cause.INPUT_ROUNDING,
                "it is right for the coordinates in the type that it reads them in; for floats, give --as-float",
                evidence))
        : Optional.empty();
  }
}
