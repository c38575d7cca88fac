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
public record VerifyResult(int cases, int byOneMethod, List<String> faults) {
  /** For files that belong to no case, or to one that cannot be measured. */
  static VerifyResult ofFaults(List<String> faults) {
    return new VerifyResult(0, 0, faults);
  }

  /** Recomputes one case, which may add faults. A file that cannot be measured is one more. */
  static VerifyResult ofCase(List<String> faults, Supplier<ConfirmedValue> recompute) {
    try {
      return new VerifyResult(1, recompute.get().methods().size() < 2 ? 1 : 0, faults);
    } catch (ConfirmedValue.Disagreement e) {
      throw e; // That is no fault of the folder's.
    } catch (Refusal e) {
      faults.add(String.valueOf(e.getMessage()));
      return ofFaults(faults);
    }
  }

  static VerifyResult sum(List<VerifyResult> parts) {
    return new VerifyResult(
        parts.stream().mapToInt(VerifyResult::cases).sum(),
        parts.stream().mapToInt(VerifyResult::byOneMethod).sum(),
        parts.stream().flatMap(part -> part.faults.stream()).toList());
  }
}
