package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.fuzz.CampaignReport.Saved;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for bugs that the findings do not show. Shrinking may slide from one bug into another, and
 * two bugs may look alike and be folded. Explaining is slow, so only a few failures are examined.
 */
record HiddenCauses(Referee referee, CauseGrouping grouping) {
  /** Of each of the three groups: the findings' originals, the folded, and other originals. */
  private static final int MOST_PER_GROUP = 3;

  private static final int MOST_VERTICES = 60;

  /** One confirmed failure for each cause that is not among the known ones. */
  List<Finding> find(Summary summary, List<Finding> originals, List<CauseTally> known) {
    List<CauseTally> causes = new ArrayList<>(known);
    List<Finding> hidden = new ArrayList<>();
    for (Saved examined : candidates(summary, originals)) {
      Optional<Finding> again =
          grouping.isNew(examined, causes) ? confirmed(examined.finding()) : Optional.empty();
      if (again.isPresent()) {
        hidden.add(again.get());
        causes.addAll(grouping.of(List.of(examined)));
      }
    }
    return hidden;
  }

  private static List<Saved> candidates(Summary summary, List<Finding> originals) {
    Set<Long> shown = summary.findings().stream().map(Finding::number).collect(Collectors.toSet());
    Set<Case> seen = new HashSet<>();
    summary.findings().forEach(finding -> seen.add(finding.trial().input()));
    List<Saved> candidates = new ArrayList<>();
    for (Stream<Finding> group :
        List.of(
            originals.stream().filter(original -> shown.contains(original.number())),
            summary.folded().stream(),
            originals.stream())) {
      group
          .filter(failure -> failure.trial().verdict() != Verdict.TIMEOUT)
          .filter(failure -> failure.trial().input().points().size() <= MOST_VERTICES)
          .filter(failure -> seen.add(failure.trial().input()))
          .limit(MOST_PER_GROUP)
          .forEach(f -> candidates.add(new Saved(f, Note.EMPTY)));
    }
    return candidates;
  }

  private Optional<Finding> confirmed(Finding failure) {
    try {
      return Optional.of(referee.afresh().trial(failure.trial().input()))
          .filter(again -> again.verdict() == failure.trial().verdict())
          .map(failure::with);
    } catch (Interruption e) {
      return Optional.empty();
    }
  }
}
