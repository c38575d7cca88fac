package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.MinimalRepair;
import dev.plumbline.crosscheck.shadow.Divergence;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.Site;
import java.util.List;
import java.util.function.Predicate;

/** A right run, and those of its overruled comparisons that it is shown to need. */
record SiteRepair(ShadowRun run, List<Divergence> needed) {
  /**
   * What is left of a right run, once every comparison that it can do without is struck out.
   *
   * @throws ShadowLimit if the search ends before it has shown any to be needed
   */
  static SiteRepair least(SiteOverruling runs, Predicate<ShadowTrial> isRight, ShadowTrial start) {
    MinimalRepair<Site, ShadowTrial> search = new MinimalRepair<>(runs, isRight);
    ShadowTrial least = search.minimize(start);
    if (!runs.isSpent() || least.overruledKeys().isEmpty()) {
      return new SiteRepair(least.required(), least.required().overruled());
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
    return new SiteRepair(
        run, run.overruled().stream().filter(each -> each.site().equals(one.decision())).toList());
  }

  /** A sentence to follow another, if not all that is overruled is shown. */
  String remark() {
    if (needed.size() < run.overruled().size() && !needed.isEmpty()) {
      return " The search for fewer met its limit. The one that is shown is needed among them.";
    }
    return needed.size() > LineChoice.MOST_LINES
        ? " The first " + LineChoice.MOST_LINES + " are shown."
        : "";
  }
}
