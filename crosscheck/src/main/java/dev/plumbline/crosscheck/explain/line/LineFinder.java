package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.MinimalRepair;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.Divergence;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the cause of one failure by experiment. Every run is judged on its shadows.
 *
 * <ol>
 *   <li>With nothing overruled the failure has to repeat.
 *   <li>If the answer is right with every decision exact, the fault is one of rounding: in the
 *       decisions that cannot be left to the machine, or if there are none in the arithmetic.
 *   <li>Otherwise the tolerances vanish too, together and then in other choices.
 *   <li>If none of that helps, and nothing casts doubt on the shadows, the fault is one of logic.
 * </ol>
 */
public final class LineFinder {
  private static final int MOST_TOLERANCES = 8;

  private final SiteOverruling solver;
  private final SourceFiles sources;
  private final LineChoice shown;
  private final List<String> evidence = new ArrayList<>();

  private LineFinder(ShadowedSolver shadowed, SiteOverruling solver) {
    this.solver = solver;
    sources = new SourceFiles(shadowed.code());
    shown = new LineChoice(sources);
  }

  /** Explains a failure of the plain build, on a case as it was sent. */
  public static LineDiagnosis of(
      ShadowedSolver shadowed, Referee referee, Case input, Comparison failure) {
    LineFinder finder =
        new LineFinder(shadowed, new SiteOverruling(shadowed, referee, input, failure.exact()));
    try {
      return finder.find(failure);
    } catch (ShadowLimit e) {
      return LineDiagnosis.without(
          Cause.UNEXPLAINED, "the cause is unexplained, since " + e.getMessage(), finder.evidence);
    }
  }

  private LineDiagnosis find(Comparison failure) {
    ShadowTrial original = solver.begin();
    Outcome printed = original.required().printed();
    if (solver.judge(printed).verdict() != failure.verdict()) {
      throw new ShadowLimit(
          "the failure did not repeat under the shadow, where the verdict is "
              + solver.judge(printed).verdict());
    }
    if (solver.isRight(printed)) {
      return LineDiagnosis.without(
          Cause.INPUT_ROUNDING,
          "it is right for the coordinates in the type that it reads them in; for floats, give --as-float",
          evidence);
    }
    ShadowTrial exact = solver.run(site -> true);
    exact.required().doubts().entrySet().stream()
        .filter(doubt -> doubt.getValue().contains("lost"))
        .limit(1)
        .forEach(doubt -> evidence.add("Note that " + doubt(doubt) + "."));
    if (!exact.right()) {
      boolean faithful =
          !(printed instanceof Outcome.Answer answer)
              || (failure.outcome() instanceof Outcome.Answer plain
                  && plain.written().equals(answer.written()));
      return wrongInExactArithmetic(exact.required(), faithful && !original.right());
    }
    if (original.right()) {
      return arithmetic(original.required());
    }
    // Where the machine's own answer can be mended too, that is the better proof.
    Predicate<ShadowTrial> printsRight =
        trial -> trial.right() && solver.isRight(trial.required().printed());
    return decision(
        strikeOut(solver, printsRight.test(exact) ? printsRight : ShadowTrial::right, exact));
  }

  /** A right run, and those of its overruled comparisons that it is shown to need. */
  private record Repair(ShadowRun run, List<Divergence> needed) {
    String remark() {
      if (needed.size() < run.overruled().size() && !needed.isEmpty()) {
        return " The search for fewer met its limit. The one that is shown is needed among them.";
      }
      return needed.size() > LineChoice.MOST_LINES
          ? " The first " + LineChoice.MOST_LINES + " are shown."
          : "";
    }
  }

  private static Repair strikeOut(
      SiteOverruling runs, Predicate<ShadowTrial> isRight, ShadowTrial start) {
    MinimalRepair<Site, ShadowTrial> search = new MinimalRepair<>(runs, isRight);
    ShadowTrial least = search.minimize(start);
    if (!runs.isSpent() || least.overruledKeys().isEmpty()) {
      return new Repair(least.required(), least.required().overruled());
    }
    // A run that met a limit shows nothing.
    MinimalRepair.Needed<Site, ShadowTrial> one =
        search
            .findNeeded(least)
            .filter(found -> found.without().run().isPresent())
            .orElseThrow(
                () ->
                    new ShadowLimit(
                        "exact comparisons mend it, but the search for one that is needed met its limit"));
    ShadowRun run = one.run().required();
    return new Repair(
        run, run.overruled().stream().filter(each -> each.site().equals(one.decision())).toList());
  }

  private LineDiagnosis arithmetic(ShadowRun run) {
    List<BlamedLine> lines = shown.lines(run.errorSources(), run, true);
    evidence.add(
        "With every comparison left as it went, and exact arithmetic, the answer is right.");
    return new LineDiagnosis(
        Cause.ARITHMETIC,
        "digits were lost" + at(lines) + ", and no comparison is to blame",
        lines,
        evidence,
        Optional.empty());
  }

  private LineDiagnosis decision(Repair repair) {
    ShadowRun repaired = repair.run;
    List<Divergence> overruled = repaired.overruled();
    if (repair.needed.isEmpty()) {
      throw new ShadowLimit("the program does not repeat its answers");
    }
    List<BlamedLine> lines = shown.lines(repair.needed, repaired, true);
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
        repair.needed.stream()
            .mapToDouble(Divergence::tolerance)
            .filter(Constant::isSmall)
            .findFirst()
            .orElse(0);
    return new LineDiagnosis(
        Cause.DECISION,
        "a comparison went the wrong way" + at(lines),
        lines,
        evidence,
        tuning(size, repaired));
  }

  /**
   * A small constant may be a unit and no tolerance, and a huge one may be a tolerance, so several
   * choices are tried.
   */
  private LineDiagnosis wrongInExactArithmetic(ShadowRun exact, boolean mayBeLogic) {
    List<Double> sizes =
        exact.tolerances().keySet().stream()
            .filter(size -> !Constant.isLimit(size))
            .sorted(Comparator.comparing(size -> !Constant.isSmall(size)))
            .limit(MOST_TOLERANCES)
            .toList();
    ShadowTrial without =
        sizes.isEmpty()
            ? new ShadowTrial(Optional.of(exact), "", false)
            : solver.vanishing(Constant::isSmall).run(site -> true);
    List<DoublePredicate> choices = new ArrayList<>();
    sizes.forEach(one -> choices.add(size -> size == one));
    choices.add(Constant::isSmall);
    sizes.stream()
        .filter(one -> sizes.size() > 2)
        .forEach(one -> choices.add(size -> Constant.isSmall(size) != (size == one)));
    choices.add(size -> true);
    Set<List<Double>> tried = new HashSet<>(Set.of(List.of()));
    if (!without.right()) {
      tried.add(sizes.stream().filter(Constant::isSmall).toList());
    }
    for (DoublePredicate choice : choices) {
      List<Double> vanishing = sizes.stream().filter(choice::test).toList();
      boolean grows = !vanishing.stream().allMatch(Constant::isSmall);
      SiteOverruling uses =
          solver.vanishing(size -> Constant.isLimit(size) ? grows : choice.test(size));
      ShadowTrial trial = tried.add(vanishing) ? uses.run(site -> true) : without;
      if (trial.right() && !trial.equals(without)) {
        // A scale cannot grow at some sites only, so for a huge constant none is named but its own.
        return tolerance(
            grows
                ? new Repair(trial.required(), List.of())
                : strikeOut(uses, ShadowTrial::right, trial),
            vanishing);
      }
    }
    return logic(without.required(), mayBeLogic && !without.right());
  }

  private LineDiagnosis tolerance(Repair repair, List<Double> sizes) {
    ShadowRun repaired = repair.run;
    List<Divergence> uses = repair.needed;
    double size =
        uses.stream()
            .map(Divergence::tolerance)
            .filter(sizes::contains)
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
            + (Constant.isSmall(size) ? " may vanish" : " may grow, and integers with it")
            + (uses.isEmpty()
                ? "."
                : repaired.overruled().size() == 1
                    ? " in just this comparison."
                    : " in the comparisons at " + repaired.overruled().size() + " places.")
            + repair.remark());
    String reason =
        Constant.isSmall(size)
            ? "the tolerance " + Numbers.shortest(size) + " is too large for this input"
            : "the constant " + Numbers.shortest(size) + " is too small for this input";
    return new LineDiagnosis(
        Cause.TOLERANCE, reason + at(lines), lines, evidence, tuning(size, repaired));
  }

  private LineDiagnosis logic(ShadowRun without, boolean mayBeLogic) {
    Comparison left = solver.judge(without.onShadows());
    evidence.add(
        "With exact arithmetic, and with its tolerances gone, "
            + (left.isAnswered()
                ? "it answers "
                    + Numbers.rounded(
                        left.answer(LineChoice.DIGITS).orElseThrow(), LineChoice.DIGITS)
                    + (left.mismatch().isPresent() ? " as the area of its shape." : ".")
                : "it gives no answer: " + left.outcome().text()));
    if (!without.doubts().isEmpty()) {
      throw new ShadowLimit(
          "exact arithmetic does not mend it, but "
              + doubt(without.doubts().entrySet().iterator().next()));
    }
    if (without.misreadsInput()) {
      throw new ShadowLimit(
          "exact arithmetic does not mend it, but it reads some number slightly wrongly");
    }
    if (!mayBeLogic || !left.verdict().isFailure()) {
      throw new ShadowLimit(
          "exact arithmetic does not mend it, but it takes another path under the shadow");
    }
    evidence.add(
        "Only floating point was made exact, so an integer that overflows counts as logic.");
    return LineDiagnosis.without(
        Cause.LOGIC,
        "the code is wrong even in exact arithmetic, so no precision or eps will help",
        evidence);
  }

  private String doubt(Map.Entry<Site, String> doubt) {
    return doubt.getValue()
        + doubt.getKey().frames().stream()
            .findFirst()
            .map(frame -> " at " + sources.place(frame))
            .orElse("");
  }

  private static String at(List<BlamedLine> lines) {
    return lines.isEmpty() ? "" : " at " + lines.get(0).lead();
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
