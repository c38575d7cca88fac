package dev.plumbline.crosscheck.cli.run;

import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.report.ProgressBar;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shows how far a campaign is, and tells it when to stop. */
public record CampaignProgress(ProgressBar bar, BooleanSupplier stop)
    implements CampaignListener, AutoCloseable {

  @Override
  public boolean interrupts() {
    return stop.getAsBoolean();
  }

  @Override
  public void progress(double share, long cases, long failures) {
    progress(share, cases, failures, 0, Optional.empty());
  }

  @Override
  public void progress(
      double share, long cases, long failures, int corpus, Optional<CodeReach> reach) {
    bar.show(
        share,
        (cases + " cases, " + failures + " failed")
            + (corpus == 0 ? "" : ", corpus " + corpus)
            + reach.map(code -> ", code " + code.percent() + "%").orElse(""));
  }

  @Override
  public void close() {
    bar.close();
  }
}
