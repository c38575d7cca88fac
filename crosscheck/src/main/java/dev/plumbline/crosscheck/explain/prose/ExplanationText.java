package dev.plumbline.crosscheck.explain.prose;

import dev.plumbline.crosscheck.explain.EpsWindow;
import dev.plumbline.crosscheck.explain.ErrorBreakdown;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Trace;
import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.SnapHint;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sentences and tables of an explanation, as plain text. */
public record ExplanationText(Explanation explanation) {
  /** How many harmful decisions people are shown. JSON has them all. */
  public static final int MOST_DECISIONS = 4;

  private static final int MOST_DEGENERACIES = 4;
  private static final int VALUE_DIGITS = 17;
  private static final int SHARE_DIGITS = 6;
  private static final int HEADLINE_DIGITS = 11;

  /** The verdict in one sentence. */
  public String headline() {
    Comparison comparison = explanation.comparison();
    String solver =
        List.of("given", "command").contains(comparison.solver())
            ? "The solver"
            : comparison.solver();
    String opening =
        switch (comparison.verdict()) {
          case CRASH -> solver + " crashes";
          case TIMEOUT -> solver + " runs out of time";
          case BAD_OUTPUT -> solver + " gives no number";
          case SKIPPED -> solver + " skips the case";
          case INVALID -> solver + " answers an invalid shape of area " + answer();
          default ->
              solver
                  + " answers "
                  + (comparison.mismatch().isPresent() ? "a shape of area " : "")
                  + answer();
        };
    return "%s where the exact %s is %s: %s."
        .formatted(
            opening,
            noun(explanation.referee().operation()),
            exact(),
            explanation.diagnosis().reason());
  }

  /** The exact value, to as many digits as it takes to tell it from a wrong answer. */
  public String exact() {
    return Numbers.rounded(breakdown().written(), digits());
  }

  /** The answer to the same digits, or what came in its place. */
  public String answer() {
    return breakdown()
        .answer()
        .map(value -> Numbers.rounded(value, digits()))
        .orElse(explanation.comparison().outcome().text());
  }

  private int digits() {
    String exact = Numbers.rounded(breakdown().written(), HEADLINE_DIGITS);
    boolean alike =
        breakdown()
            .answer()
            .filter(v -> Numbers.rounded(v, HEADLINE_DIGITS).equals(exact))
            .isPresent();
    return alike && explanation.diagnosis().cause() != Cause.NONE
        ? VALUE_DIGITS + 3
        : HEADLINE_DIGITS;
  }

  /** What the reader must know first: that this is not the case given, or not the full account. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    Case input = explanation.figure().input();
    explanation
        .shrunkFrom()
        .ifPresent(
            given ->
                notices.add(
                    "The input was large (%s), so it was shrunk first. All of this is about the smaller case (%s), which has the same verdict."
                        .formatted(size(given), size(input))));
    if (!explanation.isDetailed()) {
      notices.add(
          "With %s the case is too large for the eps window, the degeneracies and the close-ups, which stop at %s vertices."
              .formatted(size(input), Explainer.MOST_VERTICES));
    }
    if (!explanation.comparison().isAnswered()) {
      notices.add("In place of an answer: " + explanation.comparison().outcome().text());
    }
    Code.of(explanation.referee().solver()).flatMap(Code::missingTool).ifPresent(notices::add);
    return notices;
  }

  /**
   * The steps from the exact value to the answer: a name, a value, and the share that it adds. None
   * without an answer.
   */
  public List<List<String>> steps() {
    ErrorBreakdown breakdown = breakdown();
    List<List<String>> steps = new ArrayList<>();
    if (breakdown.answer().isEmpty()
        && breakdown.repaired().isEmpty()
        && breakdown.inputRounding().filter(share -> share.signum() == 0).isPresent()) {
      return steps;
    }
    steps.add(List.of("exact, as written", value(Optional.of(breakdown.written())), "", ""));
    steps.add(
        step(
            "exact, on the doubles",
            breakdown.rounded(),
            breakdown.inputRounding(),
            "input rounding"));
    if (breakdown.repaired().isPresent() && explanation.diagnosis().harmfulDecisions().isEmpty()) {
      steps.add(step("solver", breakdown.answer(), breakdown.arithmetic(), "arithmetic"));
    } else if (breakdown.repaired().isPresent()) {
      steps.add(
          step(
              "solver, culprits put right",
              breakdown.repaired(),
              breakdown.arithmetic(),
              "arithmetic"));
      steps.add(step("solver", breakdown.answer(), breakdown.decisions(), "decisions"));
    } else {
      steps.add(step("solver", breakdown.answer(), breakdown.solver(), "the solver"));
    }
    return steps;
  }

  private static List<String> step(
      String name, Optional<BigFraction> value, Optional<BigFraction> share, String source) {
    return List.of(
        name, value(value), share.map(ExplanationText::signed).orElse("unknown"), source);
  }

  /** For an answer that is a shape, how it differs from the exact one. */
  private Optional<String> mismatch() {
    Comparison comparison = explanation.comparison();
    return comparison
        .mismatch()
        .map(
            mismatch ->
                "It loses an area of %s, and invents %s. Rounding excuses only what is within %s of an edge."
                        .formatted(
                            Numbers.brief(mismatch.lostArea(), SHARE_DIGITS),
                            Numbers.brief(mismatch.inventedArea(), SHARE_DIGITS),
                            Numbers.brief(mismatch.distance(), 2))
                    + comparison
                        .complaint()
                        .map(fault -> " It is not valid: " + fault + ".")
                        .orElse(""));
  }

  /** The advice to pass {@code --snap}, where a small one would do. */
  private Optional<String> snapHint() {
    return SnapHint.of(
            explanation.referee(), explanation.figure().input(), explanation.comparison())
        .filter(
            snap ->
                explanation.diagnosis().inCode().stream()
                    .allMatch(found -> found.cause() == Cause.UNEXPLAINED))
        .map(snap -> "This may be no fault: " + SnapHint.sentence(snap, "it") + ".");
  }

  /** A sentence on a place in the code, and the rows that show it, if there are any. */
  public record Passage(String sentence, String rows) {}

  /** The lines at fault, and then the suspects. */
  public List<Passage> places() {
    List<Passage> passages = new ArrayList<>();
    explanation
        .diagnosis()
        .lines()
        .forEach(line -> passages.add(new Passage(line.sentence(), SourceExcerpt.of(line))));
    List<Suspect> suspects = explanation.diagnosis().suspects();
    if (!suspects.isEmpty()) {
      passages.add(
          new Passage(
              "It was run on many cases near this one. These places went with the failure most closely. That is evidence and no proof: the fault may be in what a test guards, or in what it reads.",
              ""));
    }
    suspects.forEach(
        suspect ->
            passages.add(new Passage(suspect.sentence(), SourceExcerpt.of(suspect.place()))));
    return passages;
  }

  /** One for each harmful decision, the costliest first. */
  public List<DecisionText> decisions() {
    return explanation.diagnosis().harmfulDecisions().stream()
        .map(c -> new DecisionText(explanation.figure(), explanation.referee().operation(), c))
        .toList();
  }

  /**
   * What speaks for and against the solver: the snap that would do, and what experiments showed.
   */
  public List<String> evidence() {
    List<String> sentences =
        new ArrayList<>(
            explanation.diagnosis().inCode().map(LineDiagnosis::evidence).orElse(List.of()));
    Stream.of(mismatch(), snapHint(), explanation.diagnosis().original().map(this::evidence))
        .flatMap(Optional::stream)
        .forEach(sentences::add);
    return sentences;
  }

  private String evidence(Trace original) {
    int wrong = original.wrongDecisions().size();
    String tally =
        "Of the solver's %s, %s differed from the exact outcome."
            .formatted(Numbers.plural(original.asked(), "comparison"), wrong == 0 ? "none" : wrong);
    int harmfulDecisions = explanation.diagnosis().harmfulDecisions().size();
    return switch (explanation.diagnosis().cause()) {
      case DECISION, TOLERANCE ->
          tally
              + " Run again with %s overruled, it answers %s."
                  .formatted(
                      harmfulDecisions == 1 ? "just this one" : "these " + harmfulDecisions,
                      value(breakdown().repaired()))
              + (harmfulDecisions > MOST_DECISIONS
                  ? " The costliest " + MOST_DECISIONS + " are shown."
                  : "");
      case ARITHMETIC ->
          tally + (wrong == 0 ? " " : " Overruling them does not mend it. ") + spacing();
      default -> tally;
    };
  }

  private String spacing() {
    Bounds box = explanation.figure().bounds();
    BigFraction far =
        Collections.max(
            Stream.of(box.left(), box.right(), box.bottom(), box.top())
                .map(BigFraction::abs)
                .toList());
    return "The coordinates reach %s, where doubles are %s apart, and the shapes span %s by %s."
        .formatted(
            Numbers.rounded(far, 3),
            Numbers.rounded(BigFraction.from(Math.ulp(far.doubleValue())), 2),
            Numbers.rounded(box.width(), 3),
            Numbers.rounded(box.height(), 3));
  }

  /** The ranges of eps that give the right answer. */
  public Optional<String> window() {
    String own = explanation.diagnosis().inCode().isEmpty() ? "" : "Its eps is %s. ";
    return explanation
        .window()
        .map(
            window ->
                own.replace("%s", Numbers.shortest(window.own()))
                    + window(window)
                    + (own.isEmpty() || window.right().isEmpty()
                        ? ""
                        : " Such an eps may break other inputs; fuzz looks for one that holds for many."));
  }

  private static String window(EpsWindow window) {
    String tried =
        "the %s values tried from 0 to %s"
            .formatted(window.samples().size(), Numbers.shortest(window.greatest()));
    if (window.right().isEmpty()) {
      return "No eps gives the right answer, among " + tried + ".";
    }
    long rounded =
        window.samples().stream()
            .filter(s -> s.comparison().verdict() == Verdict.INPUT_ROUNDING)
            .count();
    return "The answer is right for eps %s, among %s."
            .formatted(EpsWindow.Range.text(window.right()), tried)
        + (rounded == 0
            ? ""
            : " For " + rounded + " of them it is right only for the coordinates as doubles.");
  }

  /** A heading, then the likeliest degeneracies; no rows at all if there are none. */
  public List<List<String>> degeneracies() {
    boolean moves = explanation.figure().corners().stream().anyMatch(Corner::moves);
    List<List<String>> rows = new ArrayList<>();
    for (Degeneracy found : explanation.relevantDegeneracies()) {
      String margin = found.margin(Corner::written);
      String name =
          found.description() + (explanation.triggers().contains(found) ? " (trigger)" : "");
      rows.add(
          moves
              ? List.of(name, margin, found.margin(Corner::rounded), found.unit())
              : List.of(name, margin, found.unit()));
      if (rows.size() == MOST_DEGENERACIES) {
        break;
      }
    }
    if (!rows.isEmpty()) {
      rows.add(
          0,
          moves
              ? List.of("degeneracy", "margin", "as doubles", "")
              : List.of("degeneracy", "margin", ""));
    }
    return rows;
  }

  /** How many degeneracies there are. */
  public Optional<String> degeneracySummary() {
    return explanation
        .degeneracies()
        .filter(any -> explanation.diagnosis().cause() != Cause.UNDEFINED)
        .map(this::degeneracySummary);
  }

  private String degeneracySummary(List<Degeneracy> all) {
    if (all.isEmpty()) {
      return "The input has no degeneracy, exact or near.";
    }
    long exact = all.stream().filter(d -> d.squaredMargin(Corner::written).signum() == 0).count();
    return "Degeneracies in the input: %s exact, %s near.".formatted(exact, all.size() - exact)
        + (explanation.triggers().isEmpty()
            ? ""
            : " With a trigger undone, in any of the ways tried, the solver does not fail.")
        + (all.size() >= degeneracies().size() ? " Only the likeliest to matter are shown." : "");
  }

  /** The case, in a form that both the solver and Plumbline read. */
  public String caseText() {
    Case input = explanation.figure().input();
    return explanation.referee().solver().contract().fileLayout(input).write(input);
  }

  /** What an operation's value is called. */
  public static String noun(Operation operation) {
    return switch (operation) {
      case UNION -> "area";
      case INTERSECTION -> "common area";
      case PERIMETER, DEPTH -> operation.toString();
      case IOU -> "IoU";
      case DIFFERENCE -> "area of the difference";
      case XOR -> "area of the xor";
    };
  }

  static String signed(BigFraction share) {
    int digits = share.abs().compareTo(BigFraction.ONE) < 0 ? SHARE_DIGITS : HEADLINE_DIGITS;
    return (share.signum() > 0 ? "+" : "") + Numbers.rounded(share, digits);
  }

  private static String size(Case input) {
    return Numbers.plural(input.shapes().size(), "shape")
        + ", "
        + input.points().size()
        + " vertices";
  }

  private static String value(Optional<BigFraction> value) {
    return value.map(number -> Numbers.rounded(number, VALUE_DIGITS)).orElse("none");
  }

  private ErrorBreakdown breakdown() {
    return explanation.diagnosis().breakdown();
  }
}
