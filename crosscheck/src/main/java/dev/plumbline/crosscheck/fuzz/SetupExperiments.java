package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for an option that a problem's statement calls for, and that the user has left out. If a
 * program fails plain cases, it is tried with a count of tests before them, with a 0 after them,
 * with their rings in one direction, and with each number that it prints for its answer.
 *
 * <p>Only gross errors count, so that a program which also prints few digits is still mended. A
 * change must mend nearly all failures of many cases, so that none of the program's own goes by
 * chance.
 */
public final class SetupExperiments {
  private static final int CASES = 24;

  /** One shape alone would not show a program that needs them all to run one way. */
  private static final int SHAPES = 2;

  private static final int LEAST_FAILURES = 6;

  /** So many passes in a row, or so many failures, are enough to tell. */
  private static final int RUN = 8;

  private static final int MOST_TIMEOUTS = 4;
  private static final int MOST_NUMBERS = 8;
  private static final Tolerance GROSS = Tolerance.of(BigFraction.of(1, 100));
  private static final String ONE_TEST = "1\\n";

  private final Referee referee;
  private final Contract contract;
  private final List<Case> cases;
  private int timeouts;

  /**
   * What mends the plain cases.
   *
   * @param format the options for the program's input and output, without which nothing works
   * @param winding the direction that it takes for granted
   */
  public record Advice(List<String> format, Optional<Winding> winding) {
    /**
     * This advice, if the program can at least be run as the options are.
     *
     * @throws Refusal if it cannot, so that no failure says anything of its code
     */
    public Advice requireFormat() {
      if (!format.isEmpty()) {
        throw new Refusal(toString());
      }
      return this;
    }

    /** The options, as they are typed. */
    public String options() {
      List<String> words = new ArrayList<>(format);
      winding.ifPresent(way -> words.addAll(List.of("--winding", way.toString())));
      return ShellLine.of(words);
    }

    /** In one line, for a refusal or a warning. */
    @Override
    public String toString() {
      return "give "
          + options()
          + " if the problem says so: the solver fails plain cases, and passes them with that";
    }

    /** As the head of a summary, where only the winding is in doubt. */
    public List<String> lines() {
      String way = winding.orElseThrow().inWords();
      return List.of(
          "Give " + options() + " if your problem promises " + way + " shapes.",
          "The solver fails plain cases, and passes them once their rings run that way.",
          "If it has to take either way round, that is the first fault to mend.");
    }
  }

  private SetupExperiments(Referee referee, List<Case> cases) {
    this.referee =
        new Referee(
            referee.solver().quick(),
            referee.operation(),
            GROSS,
            referee.resolution(),
            referee.shapeRules());
    this.cases = cases;
    contract = referee.solver().contract();
  }

  /** Empty if the solver reads no text, passes plain cases, or fails them whatever is changed. */
  public static Optional<Advice> of(Referee referee, Generator generator) {
    Contract contract = referee.solver().contract();
    if (contract.launch() != Launch.PROCESS && contract.launch() != Launch.STREAM) {
      return Optional.empty();
    }
    List<Case> cases =
        LongStream.range(0, CASES)
            .mapToObj(seed -> generator.plain(SHAPES, seed))
            .flatMap(Optional::stream)
            .filter(referee::accepts)
            .toList();
    return new SetupExperiments(referee, cases).run();
  }

  private Optional<Advice> run() {
    int failures = 0;
    for (int i = 0; i < cases.size() && failures < RUN && timeouts == 0; i++) {
      failures += trial(referee, cases.get(i)).isFailure() ? 1 : 0;
      if (failures == 0 && i + 1 == RUN) {
        break;
      }
    }
    if (failures < LEAST_FAILURES && timeouts == 0) {
      return Optional.empty();
    }
    InputLayout given = contract.layout().orElseThrow().settledBy(cases.get(0));
    boolean hangs = timeouts > 0;
    for (Optional<Winding> winding : windings()) {
      for (InputLayout layout : layouts(given)) {
        Optional<AnswerField> field =
            hangs && winding.isEmpty() && layout.equals(given)
                ? Optional.empty()
                : fieldThatMends(layout, winding);
        if (field.isPresent()) {
          List<String> format =
              new ArrayList<>(layout.equals(given) ? List.of() : layout.arguments());
          format.addAll(field.get().equals(contract.field()) ? List.of() : field.get().arguments());
          return Optional.of(new Advice(format, winding))
              .filter(advice -> !advice.options().isEmpty());
        }
      }
    }
    return Optional.empty();
  }

  private List<Optional<Winding>> windings() {
    return cases.get(0) instanceof BoxCase
        ? List.of(Optional.empty())
        : List.of(Optional.empty(), Optional.of(Winding.CCW), Optional.of(Winding.CW));
  }

  /** A program that stays running would lose its place in another layout. */
  private List<InputLayout> layouts(InputLayout given) {
    if (contract.launch() == Launch.STREAM || given.template().isEmpty()) {
      return List.of(given);
    }
    String typed = given.template().get().toString();
    String other = typed.startsWith(ONE_TEST) ? typed.replaceFirst("...", "") : ONE_TEST + typed;
    Stream<String> others =
        Stream.of(typed + "\\n0", other).skip(given.template().get().endMark().isEmpty() ? 0 : 1);
    return Stream.concat(Stream.of(given), others.map(Template::parse).map(given::with)).toList();
  }

  /** Each case is run once, and every number of its output is then judged as the answer. */
  private Optional<AnswerField> fieldThatMends(InputLayout layout, Optional<Winding> winding) {
    Referee whole = referee.with(referee.solver().withFormat(layout, AnswerField.WHOLE));
    Map<AnswerField, Integer> failures = new LinkedHashMap<>();
    IntStream.concat(
            IntStream.of(contract.field().place(), -1), IntStream.rangeClosed(1, MOST_NUMBERS))
        .forEach(place -> failures.put(new AnswerField(place), 0));
    for (Case plain : cases) {
      Case input = winding.map(way -> way.applyTo(plain)).orElse(plain);
      if (timeouts >= MOST_TIMEOUTS || failures.isEmpty()) {
        return Optional.empty();
      }
      Comparison run = trial(whole, input);
      if (run.outcome() instanceof Outcome.Timeout) {
        return Optional.empty();
      }
      failures.replaceAll((field, count) -> count + (passes(field, input, run) ? 0 : 1));
      failures.values().removeIf(count -> count > 1);
    }
    return failures.keySet().stream().findFirst();
  }

  private boolean passes(AnswerField field, Case input, Comparison run) {
    return !referee
        .judge(referee.asSent(input), run.exact(), field.pick(run.outcome()))
        .isFailure();
  }

  private Comparison trial(Referee judge, Case input) {
    Comparison comparison = judge.check(input);
    timeouts += comparison.outcome() instanceof Outcome.Timeout ? 1 : 0;
    return comparison;
  }
}
