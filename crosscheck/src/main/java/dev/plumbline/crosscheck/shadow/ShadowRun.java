package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** What is known of one run under the shadow. */
public final class ShadowRun {
  private final CommandResult result;
  private final PrintedNumbers numbers;
  private final List<Divergence> divergences;
  private final Predicate<Site> chosen;
  private final DoubtLog doubts;
  private final Map<Double, Divergence> tolerances;
  private final Set<Site> sites;
  private final InputNumbers input;
  private final long steps;
  private AnswerField field = AnswerField.WHOLE;

  ShadowRun(
      CommandResult result,
      PrintedNumbers numbers,
      List<Divergence> divergences,
      Predicate<Site> chosen,
      DoubtLog doubts,
      Map<Double, Divergence> tolerances,
      Set<Site> sites,
      InputNumbers input,
      long steps) {
    this.input = input;
    this.steps = steps;
    this.result = result;
    this.numbers = numbers;
    this.divergences = divergences;
    this.chosen = chosen;
    this.doubts = doubts;
    this.tolerances = tolerances;
    this.sites = sites;
  }

  /** Says where in the output the answer stands, before anything is asked of the run. */
  public ShadowRun answeringIn(AnswerField place) {
    field = place;
    return this;
  }

  /** What the program printed. */
  public Outcome printed() {
    return field.pick(result.outcome());
  }

  /** What it would have printed with exact arithmetic, on the path that it took. */
  public Outcome onShadows() {
    return field.pick(
        new CommandResult(result.failure(), numbers.onShadows(), result.errors()).outcome());
  }

  /** The first decision at each site that went, or would have gone, the wrong way. */
  public List<Divergence> divergences() {
    return divergences;
  }

  /** Those of them that were put right. */
  public List<Divergence> overruled() {
    return divergences.stream().filter(each -> chosen.test(each.site())).toList();
  }

  /** Where most of the error in the printed numbers arose. */
  public ErrorShares.Split errorSources() {
    return ErrorShares.of(numbers);
  }

  /** Where the shadows may not be the true values, as far as this run alone shows. */
  public List<Doubt> doubts() {
    return doubts.certain();
  }

  /** The further doubts, given the run on the same case at a larger scale, if there is one. */
  public List<Doubt> doubtsBeside(Optional<ShadowRun> scaled) {
    return doubts.beside(scaled.map(run -> run.doubts));
  }

  /** Whether some value was divided by the constant of this size. */
  public boolean dividesBy(double size) {
    List<ShadowValue> values = numbers.values();
    return values.stream()
        .filter(value -> value.step() == Step.DIV)
        .map(value -> values.get(value.second()))
        .anyMatch(divisor -> divisor.step() == Step.CONSTANT && divisor.tolerance() == size);
  }

  /** Whether all that it printed is a multiple of what the experiment let vanish. */
  public boolean answerVanishes() {
    List<ShadowValue> printed =
        numbers.matches().stream()
            .map(match -> numbers.values().get(match.value()))
            .filter(value -> value.exact().signum() != 0)
            .toList();
    return !printed.isEmpty()
        && printed.stream()
            .allMatch(value -> value.ideal().log2() < value.exact().log2() - Long.SIZE);
  }

  /** The size of each tolerance that was used, and where it stands in the code. */
  public Map<Double, Divergence> tolerances() {
    return tolerances;
  }

  /** What the program rounds its input to, if that is floats or long doubles. */
  public Optional<UnaryOperator<BigFraction>> inputType() {
    return input.otherType(numbers.values());
  }

  /** How many floating-point operations it took. */
  public long steps() {
    return steps;
  }

  /** Every site that it came to, and their callers. */
  public Set<Site> sites() {
    return sites;
  }
}
