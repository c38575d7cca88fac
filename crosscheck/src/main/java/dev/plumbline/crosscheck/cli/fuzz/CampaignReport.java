package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.run.FindingSaver;
import dev.plumbline.crosscheck.explain.SharedWindow;
import dev.plumbline.crosscheck.explain.prose.JsonReport;
import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.fuzz.SetupExperiments.Advice;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.fuzz.Tally;
import dev.plumbline.crosscheck.fuzz.store.JunitReport;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SnapHint;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished campaign, with its files.
 *
 * @param findings those of the summary, and any failure that has a cause of its own
 * @param originals the failures that were kept as they were generated
 * @param doubts what the campaign warned of
 * @param setup an option that seems to be missing, so that the code is not to be blamed yet
 * @param causes present if the solver's code is at hand
 * @param window present if the program's own eps is one of those
 */
record CampaignReport(
    Campaign campaign,
    Summary summary,
    List<Saved> findings,
    Optional<Saved> worst,
    List<Note> originals,
    List<String> doubts,
    Optional<Advice> setup,
    Optional<List<CauseTally>> causes,
    Optional<SharedWindow> window)
    implements FuzzReport {

  /** A clean run of fewer cases than this proves little. */
  private static final int FEW_CASES = 1000;

  /** A finding, and the note that names its file and its replay command. */
  record Saved(Finding finding, Note note) {}

  @Override
  public long failures() {
    return summary.failures();
  }

  @Override
  public JsonLine json() {
    JsonLine line = new JsonLine();
    setup.ifPresent(advice -> line.put("setup", advice.options()));
    causes.ifPresent(all -> line.putArray("causes", all.stream().map(CauseTally::json).toList()));
    window.ifPresent(
        shared ->
            line.putArray("eps_window", shared.right().stream().map(JsonReport::range).toList()));
    FuzzReport.counts(line, campaign.plan(), summary.cases(), failures())
        .put("known", summary.known())
        .put("op", campaign.referee().operation())
        .put("solver", solver())
        .putArray("families", summary.families().stream().map(CampaignReport::json).toList())
        .putArray("findings", findings.stream().map(saved -> saved.note.json()).toList())
        .put("duplicates", summary.folded().size())
        .put("skipped", summary.skipped())
        .put("unconfirmed", summary.unconfirmed());
    search().ifPresent(search -> search.addTo(line));
    worst.ifPresent(saved -> line.putObject("worst", saved.note.json()));
    snapHints().stream()
        .max(Comparator.comparing(BigDecimal::new))
        .ifPresent(snap -> line.put(SnapHint.KEY, snap));
    summary
        .time()
        .ifPresent(
            time ->
                line.put("seconds", seconds(time.total()))
                    .put("shrink_seconds", seconds(time.shrinking())));
    return line;
  }

  /**
   * For each saved failure that a small {@code --snap} would excuse, the least that does. A few
   * slight errors are no sign of rounding, so there are none unless that is half of them.
   */
  private List<String> snapHints() {
    List<String> snaps =
        Stream.concat(findings.stream().map(Saved::note), originals.stream())
            .map(note -> note.get(SnapHint.KEY))
            .filter(snap -> !snap.isEmpty())
            .toList();
    return 2 * snaps.size() >= findings.size() + originals.size() ? snaps : List.of();
  }

  private Optional<SearchReport> search() {
    return summary.search().map(search -> new SearchReport(search, failures() == 0));
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis() / 100, 1).toPlainString();
  }

  private static JsonLine json(Tally tally) {
    return new JsonLine()
        .put("family", tally.family())
        .put("cases", tally.cases())
        .put("failures", tally.failures())
        .put("known", tally.known())
        .put("skipped", tally.skipped())
        .put("worst_error", worstError(tally));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(doubts);
    if (failures() == 0 && summary.cases() < FEW_CASES) {
      warnings.add(
          "only "
              + Numbers.plural(summary.cases(), "case")
              + " ran, which proves little; give more --time or --cases");
    }
    originals.stream()
        .filter(note -> !note.get("input").isEmpty())
        .forEach(note -> warnings.add(note.get("input") + " fails as it is: " + note.get("file")));
    if (4 * summary.known() > summary.cases()) {
      warnings.add(
          "the baseline excused %s of %s cases, and may hide new failures; check --op and the limits"
              .formatted(summary.known(), summary.cases()));
    }
    if (summary.skipped() > 0) {
      warnings.add(
          "the solver skipped "
              + summary.skipped()
              + " of "
              + summary.cases()
              + " cases"
              + (campaign.referee().objections().isPresent()
                  ? ", or failed them and --accept rejects them"
                  : ""));
    }
    if (summary.unconfirmed() > 0) {
      warnings.add(
          Numbers.plural(summary.unconfirmed(), "failure")
              + " did not recur in a new process, so the command may keep state between cases,"
              + " or come close to its --timeout; they are saved as originals only");
    }
    snapHints().stream()
        .max(Comparator.comparing(BigDecimal::new))
        .ifPresent(
            snap ->
                warnings.add(
                    SnapHint.sentence(
                        snap,
                        snapHints().size()
                            + " of "
                            + "the "
                            + (findings.size() + originals.size())
                            + " saved failures")));
    if (summary.time().filter(Summary.TimeSplit::cutShort).isPresent()) {
      warnings.add("shrinking used up its half of --time; 'shrink FILE' takes a finding further");
    }
    if (!findings.isEmpty()) {
      Code.of(campaign.referee().solver()).flatMap(Code::missingTool).ifPresent(warnings::add);
    }
    return warnings;
  }

  @Override
  public JunitReport junit() {
    List<JunitReport.Test> tests = new ArrayList<>();
    for (Tally tally : summary.families()) {
      // A family whose findings were folded into another's still has its originals.
      String detail =
          Stream.concat(findings.stream().map(Saved::note), originals.stream())
              .filter(note -> note.get("family").equals(tally.family()))
              .map(this::describe)
              .collect(Collectors.joining());
      tests.add(new JunitReport.Test(tally.family(), tally.cases(), tally.failures(), detail));
    }
    return new JunitReport("plumbline." + solver() + "." + campaign.referee().operation(), tests);
  }

  @Override
  public String toString() {
    Table table = new Table().row("family", "cases", "failures", "worst error");
    summary.families().forEach(t -> table.row(t.family(), t.cases(), t.failures(), worstError(t)));
    StringBuilder text =
        new StringBuilder(causeLines().isEmpty() ? "" : String.join("\n", causeLines()) + "\n\n")
            .append(table)
            .append('\n');
    if (!findings.isEmpty()) {
      String folded =
          summary.folded().isEmpty() ? "" : " (and " + summary.folded().size() + " more alike)";
      text.append("Findings, the greatest error first").append(folded).append(":\n\n");
      findings.forEach(saved -> text.append(describe(saved.note)).append('\n'));
    }
    worst
        .filter(saved -> findings.stream().noneMatch(each -> each.note.equals(saved.note)))
        .ifPresent(saved -> text.append("Worst: " + FindingSaver.describe(saved.note) + "\n"));
    summary
        .time()
        .filter(time -> failures() > 0)
        .ifPresent(
            time ->
                text.append(
                    "Of %s s, shrinking took %s s.\n"
                        .formatted(seconds(time.total()), seconds(time.shrinking()))));
    search().ifPresent(text::append);
    if (campaign.baseline().isPresent()) {
      text.append("Known failures, which the baseline has too: " + summary.known() + "\n");
    }
    String subject = solver() + ", " + campaign.referee().operation();
    return text + FuzzReport.headline(subject, campaign.plan(), summary.cases(), failures());
  }

  List<String> causeLines() {
    if (setup.isPresent()) {
      return setup.get().lines();
    }
    return Stream.concat(
            CauseTally.summary(causes.orElse(List.of())).stream(),
            window.map(SharedWindow::sentence).stream())
        .toList();
  }

  private String describe(Note note) {
    return FindingSaver.describe(note)
        + causes.orElse(List.of()).stream()
            .filter(tally -> tally.findings().contains(note))
            .map(tally -> "  cause: " + tally.name() + "\n")
            .findFirst()
            .orElse("");
  }

  /** Where the solver only chooses among others, the one that it takes for a first case. */
  private String solver() {
    Referee referee = campaign.referee();
    return referee.chooseFor(campaign.sources().get(0).cases().apply(0)).solver().contract().name();
  }

  private static String worstError(Tally tally) {
    return Numbers.brief(Numbers.fraction(new BigDecimal(tally.worstError())), 2);
  }
}
