package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Experiments;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.Divergence;
import dev.plumbline.crosscheck.shadow.ErrorShares;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Experiments} on one failure under the shadow, and finds the lines of its cause.
 * Every run is judged on its shadows. First of all, the failure has to repeat.
 */
public final class LineFinder implements Experiments {
  private static final String NOT_ENOUGH = "; mending that line alone is not enough";

  private final Repetition repetition;
  private final SiteOverruling solver;
  private final SourceFiles sources;
  private final LineChoice shown;
  private final List<String> evidence;
  private final ShadowTrial exact;
  private @Nullable ToleranceSearch tolerances;
  private Optional<ToleranceSearch.Mend> mend = Optional.empty();
  private Optional<String> gap = Optional.empty();

  private LineFinder(Repetition repetition, SourceFiles sources, List<String> evidence) {
    this.repetition = repetition;
    this.sources = sources;
    this.evidence = evidence;
    solver = repetition.solver();
    shown = new LineChoice(sources);
    exact = solver.run(site -> true);
    exact.required().doubts().stream()
        .filter(doubt -> doubt.kind().losesShadow())
        .limit(1)
        .forEach(doubt -> evidence.add(note(sources.describe(doubt))));
  }

  private static String note(String clause) {
    return "Note that " + clause + ".";
  }

  /** Explains a failure of the plain build, on a case as it was sent. */
  public static LineDiagnosis of(
      ShadowedSolver shadowed, Referee referee, Case input, Comparison failure) {
    List<String> evidence = new ArrayList<>();
    try {
      Repetition repetition = Repetition.of(shadowed, referee, input, failure);
      repetition.fusion().ifPresent(evidence::add);
      return repetition
          .settled(evidence)
          .orElseGet(
              () ->
                  new LineFinder(repetition, new SourceFiles(shadowed.code()), evidence)
                      .diagnosis());
    } catch (ShadowLimit e) {
      return LineDiagnosis.unexplained(String.valueOf(e.getMessage()), evidence);
    }
  }

  /**
   * Whether a failure needs, and is mended by, exact comparisons at one line and in what that
   * calls.
   */
  public static boolean isMendedAt(
      ShadowedSolver shadowed,
      Referee referee,
      Case input,
      Comparison failure,
      BlamedLine.Place place) {
    SourceFiles sources = new SourceFiles(shadowed.code());
    SiteOverruling solver = new SiteOverruling(shadowed, referee, input, failure.exact());
    try {
      ShadowTrial mended =
          solver.run(
              site ->
                  site.frames().stream()
                      .anyMatch(
                          frame ->
                              frame.line() == place.line()
                                  && sources.place(frame).file().equals(place.file())));
      return mended.right() && !mended.overruledKeys().isEmpty() && !solver.begin().right();
    } catch (ShadowLimit e) {
      return false;
    }
  }

  private LineDiagnosis diagnosis() {
    return switch (cause()) {
      case ARITHMETIC -> arithmetic(repetition.original().required());
      case DECISION -> decision();
      case TOLERANCE -> tolerance(mend.orElseThrow().repair(), mend.orElseThrow().sizes());
      case LOGIC -> logic();
      default -> {
        evidence.remove(note(gap.orElseThrow()));
        yield LineDiagnosis.unexplained(
            "exact arithmetic does not mend it, but " + gap.orElseThrow(), evidence);
      }
    };
  }

  @Override
  public boolean isRightWhenExact() {
    return exact.right();
  }

  @Override
  public boolean needsOverruling() {
    return !repetition.original().right();
  }

  @Override
  public boolean isRightWithoutTolerance() {
    mend = tolerances().find();
    return mend.isPresent();
  }

  private ToleranceSearch tolerances() {
    tolerances = tolerances != null ? tolerances : new ToleranceSearch(solver, exact.required());
    return tolerances;
  }

  @Override
  public Optional<String> gapInProof() {
    ShadowRun without = tolerances().without().required();
    Comparison left = solver.judge(without.onShadows());
    evidence.add(
        "With exact arithmetic, "
            + (tolerances().small().isEmpty() ? "" : "and with its tolerances gone, ")
            + (left.isAnswered()
                ? "it answers "
                    + Numbers.rounded(
                        left.answer(LineChoice.DIGITS).orElseThrow(), LineChoice.DIGITS)
                    + (left.mismatch().isPresent() ? " as the area of its shape." : ".")
                : "it gives no answer: " + left.outcome().text() + "."));
    gap =
        solver
            .unfollowed()
            .or(tolerances()::gap)
            .or(new LogicProof(solver, repetition.plain(), without, sources)::gap)
            .or(
                () ->
                    repetition.isFaithful() && needsOverruling()
                        ? Optional.empty()
                        : Optional.of("it takes another path under the shadow"));
    return gap;
  }

  private LineDiagnosis arithmetic(ShadowRun run) {
    ErrorShares.Split split = run.errorSources();
    List<BlamedLine> lines = shown.lines(split.named(), run, true);
    boolean enough =
        !(run.printed() instanceof Outcome.Value answer)
            || solver.isRight(Outcome.of(answer.nearest() - split.first()));
    evidence.add(
        "With every comparison left as it went, and exact arithmetic, the answer is right.");
    return new LineDiagnosis(
        Cause.ARITHMETIC,
        "digits were lost"
            + at(lines)
            + ", and no comparison is to blame"
            + (enough ? "" : NOT_ENOUGH),
        lines,
        evidence,
        Optional.empty());
  }

  private LineDiagnosis decision() {
    // Where the machine's own answer can be mended too, that is the better proof.
    Predicate<ShadowTrial> printsRight =
        trial -> trial.right() && solver.isRight(trial.required().printed());
    SiteRepair repair =
        SiteRepair.least(solver, printsRight.test(exact) ? printsRight : ShadowTrial::right, exact);
    ShadowRun repaired = repair.run();
    List<Divergence> overruled = repaired.overruled();
    if (repair.needed().isEmpty()) {
      throw new ShadowLimit("the program does not repeat its answers");
    }
    List<BlamedLine> lines = shown.lines(repair.needed(), repaired, true);
    String which =
        overruled.size() == 1
            ? "just this comparison"
            : "the comparisons at " + overruled.size() + " places";
    Comparison machine = solver.judge(repaired.printed());
    evidence.add(
        "Run again with "
            + which
            + " overruled, "
            + (solver.isRight(repaired.printed())
                ? "it answers " + machine.facts().get("answer") + ", which is right."
                : "it takes a path on which exact arithmetic gives the right answer. Its own arithmetic still does not.")
            + repair.remark());
    double size =
        repair.needed().stream()
            .mapToDouble(Divergence::tolerance)
            .filter(Constant::isSmall)
            .findFirst()
            .orElse(0);
    return new LineDiagnosis(
        Cause.DECISION,
        "a comparison went the wrong way" + at(lines) + ifNotEnough(lines, repaired),
        lines,
        evidence,
        tuning(size, repaired));
  }

  private LineDiagnosis tolerance(SiteRepair repair, List<Double> sizes) {
    ShadowRun repaired = repair.run();
    List<Divergence> uses = repair.needed();
    double size =
        uses.stream()
            .map(Divergence::tolerance)
            .filter(sizes::contains)
            .filter(each -> Constant.isSmall(each) == sizes.stream().allMatch(Constant::isSmall))
            .findFirst()
            .orElse(sizes.get(sizes.size() - 1));
    List<BlamedLine> lines =
        shown.lines(
            uses.isEmpty() ? Stream.ofNullable(repaired.tolerances().get(size)).toList() : uses,
            repaired,
            false);
    String constants =
        (sizes.size() == 1 ? "the constant " : "the constants ")
            + String.join(", ", sizes.stream().map(Numbers::shortest).toList());
    evidence.add(
        "With exact arithmetic the answer is still wrong. It is right once "
            + constants
            + (Constant.isSmall(size)
                ? " may vanish"
                : Constant.isUnusual(size) ? " may grow" : " may grow, and integers with it")
            + (uses.isEmpty()
                ? "."
                : repaired.overruled().size() == 1
                    ? " in just this comparison."
                    : " in the comparisons at " + repaired.overruled().size() + " places.")
            + repair.remark());
    // An offset from a multiple of pi is no eps that the user wrote.
    double written =
        Stream.ofNullable(repaired.tolerances().get(size))
            .mapToDouble(use -> use.computed().toDouble())
            .sum();
    boolean angle =
        Constant.isSmall(size) && Math.abs(written - Math.rint(2 * written) / 2) > 2 * size;
    String reason =
        angle
            ? "the constant "
                + Numbers.shortest(written)
                + " is "
                + Numbers.shortest(size)
                + " off, which is too much"
            : Constant.isSmall(size)
                ? "the tolerance " + Numbers.shortest(size) + " is too large"
                : "the constant " + Numbers.shortest(size) + " is too small";
    return new LineDiagnosis(
        Cause.TOLERANCE,
        reason
            + " for this input"
            + at(lines)
            + (uses.isEmpty() ? "" : ifNotEnough(lines, repaired)),
        lines,
        evidence,
        angle ? Optional.empty() : tuning(size, repaired));
  }

  private LineDiagnosis logic() {
    List<String> small = tolerances().small().stream().map(Numbers::shortest).toList();
    evidence.add("Every number that reached a comparison or the answer was exact.");
    return LineDiagnosis.without(
        Cause.LOGIC,
        "it is still wrong with exact arithmetic"
            + (small.isEmpty() ? "" : ", and with " + String.join(" and ", small) + " at 0"),
        evidence);
  }

  /** Another line may need the same, or the program's own arithmetic may spoil the mended run. */
  private String ifNotEnough(List<BlamedLine> lines, ShadowRun repaired) {
    boolean alone = lines.stream().map(BlamedLine::lead).distinct().count() <= 1;
    return alone && solver.isRight(repaired.printed()) ? "" : NOT_ENOUGH;
  }

  private static String at(List<BlamedLine> lines) {
    if (lines.isEmpty()) {
      return "";
    }
    BlamedLine first = lines.get(0);
    return " at "
        + first.place()
        + (first.lead().equals(first.place()) ? "" : ", called from " + first.lead());
  }

  /**
   * The tolerance of this size, or else the user's only one, if it stands in the user's own file.
   */
  private Optional<LineDiagnosis.Tuning> tuning(double size, ShadowRun run) {
    List<Double> own =
        run.tolerances().entrySet().stream()
            .filter(
                each ->
                    Constant.isSmall(each.getValue().tolerance())
                        && each.getValue().site().frames().stream()
                            .limit(1)
                            .anyMatch(frame -> sources.has(SourceText.Origin.OWN, frame)))
            .map(Map.Entry::getKey)
            .toList();
    return own.stream()
        .filter(each -> each == size || (size == 0 && own.size() == 1))
        .findFirst()
        .map(eps -> new LineDiagnosis.Tuning(eps, solver.tuning(eps)));
  }
}
