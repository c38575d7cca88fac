package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.fuzz.CampaignReport.Saved;
import dev.plumbline.crosscheck.cli.run.CampaignProgress;
import dev.plumbline.crosscheck.cli.run.FindingSaver;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.SharedWindow;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.CaseSource;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.fuzz.SetupExperiments.Advice;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Saves what a campaign finds, and then finds the causes, for a {@link CampaignReport}. */
record CampaignRecorder(
    Campaign campaign,
    Samples samples,
    CampaignListener shown,
    FindingSaver saver,
    List<Saved> originals,
    List<String> doubts,
    List<Advice> advice)
    implements CampaignListener {
  /** How many cases an eps is tried on, before it is advised. */
  private static final int SAMPLE = 300;

  /** Runs the campaign, and saves each failure as it comes. */
  static CampaignReport run(
      Campaign campaign,
      Samples samples,
      CampaignProgress progress,
      FindingSaver saver,
      Explainer explainer) {
    CampaignRecorder recorder =
        new CampaignRecorder(
            campaign,
            samples,
            progress,
            saver,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Summary summary = campaign.run(recorder);
    summary.search().ifPresent(search -> saver.saveCorpus(campaign.referee(), search.corpus()));
    // Saving again finds the same file, or brings back one that has gone.
    List<Saved> findings =
        new ArrayList<>(summary.findings().stream().map(recorder::save).toList());
    Optional<List<CauseTally>> causes = Optional.empty();
    Optional<SharedWindow> window = Optional.empty();
    if (explainer.seesCode() && recorder.advice.isEmpty()) {
      CauseGrouping grouping = new CauseGrouping(explainer, progress);
      List<CauseTally> shown = grouping.of(findings);
      List<Finding> originals = recorder.originals.stream().map(Saved::finding).toList();
      List<Finding> hidden =
          new HiddenCauses(campaign.referee(), grouping).find(summary, originals, shown);
      hidden.forEach(finding -> findings.add(recorder.save(finding)));
      findings.sort(Comparator.comparingDouble(saved -> -saved.finding().trial().severity()));
      List<CauseTally> all = hidden.isEmpty() ? shown : grouping.of(findings);
      if (all.stream().mapToInt(tally -> tally.findings().size()).sum() < findings.size()
          && !progress.interrupts()) {
        recorder.warn(
            "there was no time to find the cause of every finding; 'explain FILE' does that for one");
      }
      causes = Optional.of(all);
      window =
          grouping
              .harmfulEps()
              .flatMap(eps -> window(eps, campaign, findings, all, explainer, progress));
    }
    return new CampaignReport(
        campaign,
        summary,
        findings,
        summary.worst().map(recorder::save),
        recorder.originals.stream().map(Saved::note).toList(),
        recorder.doubts,
        recorder.advice.stream().findFirst(),
        causes,
        window);
  }

  /** Over the findings that an eps can mend, and a sample of the campaign's own cases. */
  private static Optional<SharedWindow> window(
      double eps,
      Campaign campaign,
      List<Saved> findings,
      List<CauseTally> causes,
      Explainer explainer,
      CampaignProgress progress) {
    List<Note> ofRounding =
        causes.stream()
            .filter(tally -> tally.cause() == Cause.TOLERANCE || tally.cause() == Cause.DECISION)
            .flatMap(tally -> tally.findings().stream())
            .toList();
    List<Case> inputs =
        findings.stream()
            .filter(saved -> ofRounding.contains(saved.note()))
            .map(saved -> saved.finding().trial().input())
            .toList();
    List<CaseSource> sources = campaign.sources();
    Stream<Case> sample =
        IntStream.range(0, SAMPLE).mapToObj(i -> sources.get(i % sources.size()).cases().apply(i));
    try {
      return inputs.isEmpty() || progress.interrupts()
          ? Optional.empty()
          : explainer.window(eps, inputs, sample.filter(campaign.legal()));
    } catch (Interruption e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean interrupts() {
    return shown.interrupts();
  }

  @Override
  public void progress(
      double share, long cases, long failures, int corpus, Optional<CodeReach> reach) {
    shown.progress(share, cases, failures, corpus, reach);
  }

  @Override
  public void warn(String warning) {
    doubts.add(warning);
  }

  @Override
  public void advise(Advice found) {
    advice.add(found);
  }

  @Override
  public void failed(Finding original) {
    Note origin = origin(original);
    Note named =
        samples
            .fileOf(original.trial().input())
            .map(file -> origin.with("input", file))
            .orElse(origin);
    originals.add(
        new Saved(original, saver.saveOriginal(campaign.referee(), original.trial(), named)));
  }

  @Override
  public void excused(SolverTrial given) {
    samples
        .fileOf(given.input())
        .map(file -> file + " fails (" + given.verdict() + "), and the baseline fails it too")
        .filter(warning -> !doubts.contains(warning))
        .ifPresent(doubts::add);
  }

  @Override
  public void shrunk(Finding finding) {
    save(finding);
  }

  Saved save(Finding finding) {
    return new Saved(finding, saver.save(campaign.referee(), finding.trial(), origin(finding)));
  }

  private Note origin(Finding finding) {
    return Note.EMPTY
        .with("seed", campaign.plan().seed())
        .with("case", finding.number())
        .with("family", finding.family());
  }
}
