package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Holds a run to what {@code logic} claims: that it is the user's own failure, and that every
 * number which reached a comparison or the answer is known to be exact.
 *
 * @param plain the failure of the plain build
 * @param without the run with exact arithmetic, and no tolerances
 */
record LogicProof(SiteOverruling solver, Outcome plain, ShadowRun without, SourceFiles sources) {
  /** The case is scaled to about this size, at which products still fit an {@code int}. */
  private static final int SCALED_BITS = 14;

  private static final BigFraction MOST_OF = BigFraction.of(9, 10);

  /** A clause on the first thing that the run does not prove. */
  Optional<String> gap() {
    Comparison left = solver.judge(without.onShadows());
    boolean alike =
        plain instanceof Outcome.Answer
            ? left.isAnswered()
            : Repetition.isSame(plain, left.outcome());
    return without.doubts().stream()
        .findFirst()
        .map(sources::describe)
        .or(
            () ->
                alike && left.verdict().isFailure()
                    ? Optional.empty()
                    : Optional.of("it takes another path under the shadow"))
        .or(() -> shortConstant(left))
        .or(() -> gapAtScale(left));
  }

  /** A constant such as 0.70710678 is taken as it is written, though it may stand for a root. */
  private Optional<String> shortConstant(Comparison left) {
    double unit = Math.pow(Bounds.of(solver.input().points()).size().doubleValue(), dimension());
    double error = left.judge().map(judge -> judge.size().doubleValue() / unit).orElse(1.0);
    return without.tolerances().entrySet().stream()
        .filter(each -> Constant.isUnusual(each.getKey()))
        .map(
            each ->
                new BigDecimal(Numbers.shortest(each.getValue().computed().toDouble()))
                    .stripTrailingZeros())
        .filter(
            written ->
                written.scale() > 0
                    && written.precision() > 2
                    && error < Math.pow(10, 2 - written.precision()))
        .findFirst()
        .map(written -> "the constant " + written + " may have too few digits");
  }

  /**
   * A fault of logic is the same at any scale. A threshold, or rounding to integers, matters less
   * as the case grows.
   */
  private Optional<String> gapAtScale(Comparison left) {
    double size = Bounds.of(solver.input().points()).largest().doubleValue();
    int bits = Math.max(1, SCALED_BITS - 1 - Math.max(Math.getExponent(size), -SCALED_BITS * 10));
    BigFraction factor = BigFraction.of(2).pow(bits);
    SiteOverruling scaled = solver.scaled(factor);
    ShadowTrial trial = scaled.vanishing(Constant::isSmall).run(site -> true);
    Optional<Comparison> larger =
        trial
            .run()
            .map(run -> scaled.judge(run.onShadows()))
            .filter(each -> each.isAnswered() == left.isAnswered());
    Optional<String> doubt =
        without.doubtsBeside(trial.run().filter(run -> larger.isPresent())).stream()
            .findFirst()
            .map(sources::describe);
    Optional<BigFraction> error =
        left.judge().map(judge -> judge.size().multiply(factor.pow(dimension())));
    boolean shrinks =
        error.isPresent()
            && larger
                .flatMap(Comparison::judge)
                .filter(judge -> judge.size().compareTo(error.get().multiply(MOST_OF)) < 0)
                .isPresent();
    return doubt.or(
        () ->
            trial.right() || shrinks
                ? Optional.of(
                    "its error shrinks when the case is scaled up, as that of a threshold or of rounding does")
                : Optional.empty());
  }

  private int dimension() {
    return solver.operation().hasShape() ? 2 : solver.operation() == Operation.PERIMETER ? 1 : 0;
  }
}
