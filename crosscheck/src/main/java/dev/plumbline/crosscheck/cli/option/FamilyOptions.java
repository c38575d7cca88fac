package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.limits.Limits;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which families make the cases. */
public final class FamilyOptions {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      split = ",",
      description = "Use only these families of cases. 'fuzz --list-families' names them.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--skip-family",
      paramLabel = "NAME",
      split = ",",
      description = "Leave these families out.")
  private List<String> skipped = new ArrayList<>();

  /** The limits, with the kind that the families need if they name none. */
  public Limits complete(Limits limits) {
    return limits.kind().or(families()::kind).map(limits::withKind).orElse(limits);
  }

  public FamilyChoice families() {
    return new FamilyChoice(
        families.stream().map(Family::named).toList(),
        skipped.stream().map(Family::named).toList());
  }
}
