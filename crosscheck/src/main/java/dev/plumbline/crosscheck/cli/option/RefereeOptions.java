package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.GivenAnswer;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Resolution;
import dev.plumbline.crosscheck.verdict.ShapeRules;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.FillRule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** All that decides a verdict: the problem, the solver, and the error that it is allowed. */
public final class RefereeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec verb;

  @Mixin private ProblemOptions problem;
  @Mixin private LimitOptions limitOptions;
  @Mixin private SolverOptions solver;

  @Option(
      names = "--snap",
      paramLabel = "D",
      converter = ToleranceOptions.Bound.class,
      description =
          "Let the solver move each vertex this far. By default the vertices of a shape may move by two ulps.")
  private @Nullable BigFraction snap;

  @Option(
      names = "--require-valid",
      description = "Fail a shape that breaks the OGC's rules, however slightly.")
  private boolean requireValid;

  @Option(
      names = "--answer-fill",
      paramLabel = "RULE",
      description =
          "Read the answer as a flat list of rings, filled even-odd or non-zero. Java2D and Clipper return such lists.")
  private @Nullable FillRule answerFill;

  /** Which cases are legal, by the preset and by the flags. */
  public Limits limits(InputOptions input) {
    return limitOptions.orElse(problem.problem(input).limits());
  }

  /** The options that give those limits again. A stored command never names a validator. */
  public List<String> limitArguments() {
    Set<String> flags = CommandSpec.forAnnotatedObject(new LimitOptions()).optionsMap().keySet();
    return GivenOptions.of(verb)
        .words(
            flag -> flag.equals("--preset") || (flags.contains(flag) && !flag.equals("--accept")));
  }

  /** Refuses a file that the problem rules out, since no solver is to be blamed for it. */
  public void requireLegal(Case given, InputOptions input) {
    Limits limits = limits(input).withPrecision(input.precision());
    Optional<String> violation = limits.violation(given);
    if (violation.isPresent()) {
      throw new Refusal("breaks the case limits: " + violation.get());
    }
    Optional<String> objection = objections(limits, input).flatMap(rule -> rule.to(given));
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
  }

  /** A validator reads what the program would, but never all on one line. */
  private Optional<Referee.Objections> objections(Limits limits, InputOptions input) {
    InputLayout layout = solver.layoutFor(limits, input);
    return limitOptions
        .validator(operation(), timeout())
        .map(
            validator ->
                given ->
                    validator.objection(
                        (layout.holds(given) ? layout : InputLayout.WKT).forProgram(given, false)));
  }

  /** The referee for cases that are read so, which has to be closed. */
  public Referee referee(InputOptions input, Console console) {
    return refereeFor(limits(input), input, console);
  }

  /** The same for cases within some limits, which settle the form that a command gets. */
  public Referee refereeFor(Limits limits, InputOptions input, Console console) {
    return referee(solver.solverFor(limits, input, console), input).with(objections(limits, input));
  }

  /** The same for a solver that is run beside a {@link #commandLike}. */
  public Referee refereeBesideCommand(Limits limits, InputOptions input, Console console) {
    return referee(solver.solverBesideCommand(limits, input, console), input)
        .with(objections(limits, input));
  }

  /** Another command, which is run with the same options as the solver. */
  public Solver commandLike(String command, Limits limits, InputOptions input, Console console) {
    return solver.commandLike(command, limits, input, console);
  }

  Referee refereeOf(GivenAnswer answer, InputOptions input) {
    if (solver.isMentioned()) {
      throw new Refusal("--answer runs no solver, so it takes no options for one");
    }
    return referee(answer, input);
  }

  private Referee referee(Solver chosen, InputOptions input) {
    ShapeRules rules = new ShapeRules(Optional.ofNullable(answerFill), requireValid);
    Optional<String> forShapes = arguments(rules).stream().findFirst();
    if (!operation().hasShape() && (snap != null || solver.wantsShape() || forShapes.isPresent())) {
      throw new Refusal(
          forShapes.orElse(snap != null ? "--snap" : "--compare shape")
              + " is for union, intersection, difference and xor, not for "
              + operation());
    }
    if (forShapes.isPresent() && chosen.contract().form().equals(Optional.of(AnswerForm.NUMBER))) {
      throw new Refusal(
          forShapes.get()
              + " is for answers that are shapes; use --command, or --solver jts --compare shape");
    }
    Resolution resolution = new Resolution(Optional.ofNullable(snap), input.precision());
    Tolerance allowed = problem.tolerance(Tolerance.defaultFor(resolution.type()));
    return new Referee(chosen, operation(), allowed, resolution, rules);
  }

  public Operation operation() {
    return problem.namedOperation().orElse(Operation.UNION);
  }

  public Duration timeout() {
    return solver.timeout();
  }

  public boolean namesSolver() {
    return solver.isGiven();
  }

  /** The operation if one was named, and else all of them. */
  public List<Operation> operations() {
    return problem.namedOperation().map(List::of).orElse(List.of(Operation.values()));
  }

  /** The options that make this very referee, defaults left out. */
  public static List<String> arguments(Referee referee) {
    List<String> words = new ArrayList<>();
    if (referee.operation() != Operation.UNION) {
      words.addAll(List.of("--op", referee.operation().toString()));
    }
    words.addAll(referee.solver().contract().arguments());
    referee.resolution().snap().ifPresent(snap -> words.addAll(List.of("--snap", text(snap))));
    if (referee.resolution().type() == NumberType.FLOAT) {
      words.add("--as-float");
    }
    words.addAll(arguments(referee.shapeRules()));
    Tolerance given = referee.tolerance();
    if (given.equals(Tolerance.of(given.relative()))) {
      words.addAll(List.of("--tolerance", text(given.relative())));
    } else {
      if (!given.relative().equals(Tolerance.defaultFor(referee.resolution().type()).relative())) {
        words.addAll(List.of("--rel-tol", text(given.relative())));
      }
      given.absolute().ifPresent(bound -> words.addAll(List.of("--abs-tol", text(bound))));
    }
    return words;
  }

  private static List<String> arguments(ShapeRules rules) {
    List<String> words = new ArrayList<>();
    rules
        .fill()
        .ifPresent(
            rule ->
                words.addAll(
                    List.of(
                        "--answer-fill", rule.name().toLowerCase(Locale.ROOT).replace('_', '-'))));
    if (rules.requireValid()) {
      words.add("--require-valid");
    }
    return words;
  }

  private static String text(BigFraction decimal) {
    return Numbers.text(Numbers.decimal(decimal).orElseThrow());
  }
}
