package dev.plumbline.crosscheck.explain.prose;

import dev.plumbline.crosscheck.explain.Diagnosis;
import dev.plumbline.crosscheck.explain.EpsWindow;
import dev.plumbline.crosscheck.explain.ErrorBreakdown;
import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.WrongDecision;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.report.JsonLine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** An explanation for a program. A key whose value is unknown is left out. */
public final class JsonReport {
  private static final int DIGITS = 20;

  private JsonReport() {}

  /** One object, which starts with the keys of {@code check}. */
  public static JsonLine of(String file, Explanation explanation) {
    ExplanationText text = new ExplanationText(explanation);
    Diagnosis diagnosis = explanation.diagnosis();
    JsonLine line = new JsonLine().put("file", file).put("op", explanation.referee().operation());
    explanation
        .referee()
        .facts(explanation.figure().input(), explanation.comparison())
        .forEach(line::put);
    line.put("cause", diagnosis.cause()).put("summary", text.headline());
    if (explanation.shrunkFrom().isPresent()) {
      line.put("shrunk", text.caseText());
    }
    line.putObject("shares", breakdown(diagnosis.breakdown()));
    line.putArray("decisions", text.decisions().stream().map(JsonReport::decision).toList());
    line.putArray("lines", diagnosis.lines().stream().map(JsonReport::blamed).toList());
    line.putArray("suspects", diagnosis.suspects().stream().map(JsonReport::suspect).toList());
    diagnosis.inCode().ifPresent(found -> line.putArray("evidence", found.evidence()));
    explanation
        .window()
        .ifPresent(
            w -> line.putArray("eps_window", w.right().stream().map(JsonReport::range).toList()));
    Function<Degeneracy, JsonLine> describe =
        found -> degeneracy(found).putFlag("trigger", explanation.triggers().contains(found));
    line.putArray("trigger", explanation.triggers().stream().map(describe).toList());
    explanation
        .degeneracies()
        .ifPresent(all -> line.putArray("degeneracies", all.stream().map(describe).toList()));
    return line;
  }

  private static JsonLine breakdown(ErrorBreakdown breakdown) {
    JsonLine line = new JsonLine();
    put(line, "input_rounding", breakdown.inputRounding());
    put(line, "solver", breakdown.solver());
    put(line, "arithmetic", breakdown.arithmetic());
    put(line, "decisions", breakdown.decisions());
    return line;
  }

  private static JsonLine decision(DecisionText decision) {
    WrongDecision wrong = decision.harmful().decision();
    JsonLine line =
        new JsonLine()
            .put("test", decision.test())
            .putArray("vertices", names(wrong.corners()))
            .put("computed", Numbers.shortest(wrong.computed()))
            .put("exact", Numbers.rounded(wrong.exact(), DIGITS))
            .put("eps", decision.eps());
    put(line, "cost", decision.harmful().cost());
    return line.put("text", decision.text());
  }

  private static JsonLine blamed(BlamedLine blamed) {
    JsonLine line = place(blamed.place());
    if (!blamed.computed().isEmpty()) {
      line.put("computed", blamed.computed()).put("exact", blamed.exact());
    }
    return line.putArray("callers", blamed.callers().stream().map(JsonReport::place).toList());
  }

  private static JsonLine suspect(Suspect suspect) {
    return place(suspect.place())
        .put("test", Math.max(1, suspect.test()))
        .put("outcome", suspect.outcome())
        .put("failing", suspect.failing().count())
        .put("all_failing", suspect.failing().of())
        .put("passing", suspect.passing().count())
        .put("all_passing", suspect.passing().of())
        .putFlag("mends", suspect.mended() > 0);
  }

  private static JsonLine place(BlamedLine.Place place) {
    JsonLine line = new JsonLine().put("file", place.file()).put("line", place.line());
    place.text().ifPresent(text -> line.put("text", text));
    return line;
  }

  public static JsonLine range(EpsWindow.Range range) {
    return new JsonLine()
        .put("from", Numbers.shortest(range.from()))
        .put("to", Numbers.shortest(range.to()));
  }

  private static JsonLine degeneracy(Degeneracy degeneracy) {
    return new JsonLine()
        .put("kind", degeneracy.kind())
        .putArray("vertices", names(degeneracy.corners()))
        .put("margin", degeneracy.margin(Corner::written))
        .put("margin_squared", Numbers.quotient(degeneracy.squaredMargin(Corner::written)));
  }

  private static List<String> names(List<Corner> corners) {
    return corners.stream().map(Corner::name).toList();
  }

  private static void put(JsonLine line, String key, Optional<BigFraction> value) {
    value.ifPresent(number -> line.put(key, Numbers.rounded(number, DIGITS)));
  }
}
