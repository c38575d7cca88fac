package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.Optional;

/** Follows a run. Except for {@link #interrupts}, it is called on the thread that started it. */
public interface CampaignListener {
  /** Sees nothing, and never interrupts. */
  CampaignListener NONE = new CampaignListener() {};

  /** Whether to end at once, with what has been found. Asked often, from any thread. */
  default boolean interrupts() {
    return false;
  }

  /** The share of the run that is done, from 0 to 1, and the counts so far. */
  default void progress(double share, long cases, long failures) {}

  /** The same with the size of the corpus, which is 0 if there is none, and the code reached. */
  default void progress(
      double share, long cases, long failures, int corpus, Optional<CodeReach> reach) {
    progress(share, cases, failures);
  }

  /** Something that makes the run worth less than its counts suggest. */
  default void warn(String warning) {}

  /** An option that may have been left out, and that would mend the plain cases. */
  default void advise(SetupExperiments.Advice advice) {}

  /** A failure that is worth keeping, as it was generated. Shrinking it comes later. */
  default void failed(Finding original) {}

  /** A shrunk failure that is no duplicate of an earlier one. */
  default void shrunk(Finding finding) {}

  /** One of the user's own cases has failed, but the baseline fails it too. */
  default void excused(SolverTrial given) {}
}
