package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Outcome;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The least {@code --snap} that would excuse a failure, if that is small. A solver that rounds its
 * vertices, to doubles or to a grid of its own, looks wrong until it is allowed to.
 */
public final class SnapHint {
  /** The hint's key in JSON and in notes. */
  public static final String KEY = "excused_by_snap";

  /**
   * A few ulps are small. So is this share of the smallest shape, if it is also under a hundredth
   * of the widest one's width: a needle is long, and yet little would excuse any answer.
   */
  private static final BigFraction SMALL = BigFraction.of(1, 1000);

  /** A solver that loses so much of a result has a fault, whatever would excuse it. */
  private static final BigFraction GROSS = BigFraction.of(1, 20);

  private static final List<Integer> STEPS = List.of(1, 2, 5);

  private SnapHint() {}

  /** One, two or five times a power of ten, as it would be typed. The solver is not run again. */
  public static Optional<String> of(Referee referee, Case written, Comparison comparison) {
    if (!referee.operation().hasShape()
        || !comparison.isAnswered()
        || !comparison.verdict().isFailure()
        || !mayRoundVertices(referee, comparison.outcome())
        || comparison.relativeError().filter(error -> error.compareTo(GROSS) > 0).isPresent()) {
      return Optional.empty();
    }
    Case input = referee.asSent(written);
    Predicate<BigDecimal> excuses =
        snap ->
            !referee
                .with(referee.resolution().withSnap(Numbers.fraction(snap)))
                .judge(input, comparison.exact(), comparison.outcome())
                .verdict()
                .isFailure();
    // A snap takes the place of the usual two ulps, so a finer one would add failures.
    BigFraction least =
        referee.resolution().twoUlps(ResultScale.container(input, referee.operation()).largest());
    List<BigDecimal> snaps = between(least, Numbers.max(greatestSmall(input), least.multiply(4)));
    if (!excuses.test(snaps.get(0))) {
      return Optional.empty();
    }
    int enough = 0;
    for (int tooLittle = snaps.size(); tooLittle - enough > 1; ) {
      int middle = (enough + tooLittle) / 2;
      if (excuses.test(snaps.get(middle))) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return Optional.of(Numbers.text(snaps.get(enough)));
  }

  /** No moving of vertices makes an area negative, and a contest's solution is allowed none. */
  private static boolean mayRoundVertices(Referee referee, Outcome outcome) {
    Contract contract = referee.solver().contract();
    boolean contest = contract.launch() == Contract.Launch.PROCESS && !contract.takesHoles();
    return !(outcome instanceof Outcome.Value number && (number.value().signum() < 0 || contest));
  }

  /** The hint in words, for some failures. */
  public static String sentence(String snap, String failures) {
    return "if the solver rounds its vertices, --snap " + snap + " would excuse " + failures;
  }

  private static BigFraction greatestSmall(Case input) {
    BigFraction smallest =
        input.shapes().stream()
            .map(shape -> Bounds.of(shape).size())
            .filter(size -> size.signum() > 0)
            .min(Comparator.naturalOrder())
            .orElse(BigFraction.ZERO);
    BigFraction widest =
        input.shapes().stream().map(RingLength::meanWidth).reduce(BigFraction.ZERO, Numbers::max);
    return Numbers.min(smallest, widest.multiply(10)).multiply(SMALL);
  }

  private static List<BigDecimal> between(BigFraction least, BigFraction greatest) {
    int bottom = -Numbers.toDigits(least, 1).stripTrailingZeros().scale();
    int top = -Numbers.toDigits(greatest, 1).stripTrailingZeros().scale();
    return IntStream.rangeClosed(bottom, top)
        .boxed()
        .flatMap(decade -> STEPS.stream().map(step -> BigDecimal.valueOf(step, -decade)))
        .filter(snap -> Numbers.fraction(snap).compareTo(greatest) <= 0)
        .filter(snap -> Numbers.fraction(snap).compareTo(least) >= 0)
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
