package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.model.Refusal;
import java.util.List;
import java.util.function.Supplier;

/**
 * What checking a folder of tests has shown.
 *
 * @param cases how many were recomputed
 * @param byOneMethod how many of them were too large for a second exact method
 * @param faults one line for each, which starts with the path of the file at fault
 */
public record Inspection(int cases, int byOneMethod, List<String> faults) {
  /** For files that belong to no case, or to one that cannot be measured. */
  static Inspection ofFaults(List<String> faults) {
    return new Inspection(0, 0, faults);
  }

  /** Recomputes one case, which may add faults. A file that cannot be measured is one more. */
  static Inspection ofCase(List<String> faults, Supplier<Proof> recompute) {
    try {
      return new Inspection(1, recompute.get().methods().size() < 2 ? 1 : 0, faults);
    } catch (Proof.Disagreement e) {
      throw e; // That is no fault of the folder's.
    } catch (Refusal e) {
      faults.add(String.valueOf(e.getMessage()));
      return ofFaults(faults);
    }
  }

  static Inspection sum(List<Inspection> parts) {
    return new Inspection(
        parts.stream().mapToInt(Inspection::cases).sum(),
        parts.stream().mapToInt(Inspection::byOneMethod).sum(),
        parts.stream().flatMap(part -> part.faults.stream()).toList());
  }
}
