package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.pack.store.Manifest;
import dev.plumbline.crosscheck.pack.store.Manifest.Entry;
import dev.plumbline.crosscheck.pack.store.Manifest.Stored;
import dev.plumbline.crosscheck.pack.store.ManifestReader;
import dev.plumbline.crosscheck.pack.store.PackFolder;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Checks a pack against its manifest, and the manifest against the exact core. It starts from the
 * stored inputs and never from the seed, so a change to the generators cannot fail an old pack.
 */
public final class PackVerifier {
  private final PackFolder folder;
  private final Manifest manifest;

  /**
   * Opens a pack.
   *
   * @throws Refusal if its manifest is damaged, or too new
   */
  public PackVerifier(PackFolder folder) {
    this.folder = folder;
    manifest = ManifestReader.read(folder.path().resolve(Manifest.FILE));
  }

  /** Recomputes everything. */
  public VerifyResult run(WorkerPool workers) {
    List<Entry> cases = manifest.cases();
    List<VerifyResult> parts =
        new ArrayList<>(workers.map(cases.size(), i -> inspect(cases.get(i))));
    List<String> faults = new ArrayList<>();
    manifest.others().forEach(file -> isIntact(file, faults));
    Set<String> listed = new HashSet<>();
    cases.forEach(entry -> listed.addAll(List.of(entry.input().path(), entry.answer().path())));
    for (String file : folder.files()) {
      if (file.matches("(?s).*\\.(in|ans|out)") && !listed.contains(file)) {
        faults.add(folder.path().resolve(file) + ": is not in the manifest");
      }
    }
    parts.add(VerifyResult.ofFaults(faults));
    return VerifyResult.sum(parts);
  }

  private VerifyResult inspect(Entry entry) {
    List<String> faults = new ArrayList<>();
    boolean inputIsIntact = isIntact(entry.input(), faults);
    boolean answerIsIntact = isIntact(entry.answer(), faults);
    if (!inputIsIntact) {
      return VerifyResult.ofFaults(faults);
    }
    return VerifyResult.ofCase(faults, () -> recompute(entry, answerIsIntact, faults));
  }

  private ConfirmedValue recompute(Entry entry, boolean answerIsIntact, List<String> faults) {
    String name = locate(entry.input()).toString();
    Case input =
        PackNotation.of(manifest.problem()).read(name, PackFolder.read(locate(entry.input())));
    manifest.problem().limits().violation(input).ifPresent(why -> faults.add(name + ": " + why));
    ConfirmedValue confirmed = ConfirmedValue.of(name, input, manifest.problem().operation());
    BigDecimal value = confirmed.toDecimals(entry.value().scale());
    if (answerIsIntact
        && !entry.answer().equals(Stored.of(entry.answer().path(), Packer.answerFile(value)))) {
      faults.add(locate(entry.answer()) + ": is wrong; the answer is " + value.toPlainString());
    }
    if (entry.value().compareTo(value) != 0
        || !entry.fraction().map(confirmed::is).orElse(true)
        || entry.shapes() != input.shapes().size()) {
      faults.add(folder.path().resolve(Manifest.FILE) + ": is wrong about " + entry.name());
    }
    return confirmed;
  }

  private boolean isIntact(Stored file, List<String> faults) {
    try {
      if (file.equals(Stored.of(file.path(), PackFolder.read(locate(file))))) {
        return true;
      }
      faults.add(locate(file) + ": has changed");
    } catch (Refusal e) {
      faults.add(String.valueOf(e.getMessage()));
    }
    return false;
  }

  private Path locate(Stored file) {
    return folder.path().resolve(file.path());
  }
}
