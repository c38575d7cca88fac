package dev.plumbline.crosscheck.pack;

import java.util.List;

/**
 * What checking a folder of tests has shown.
 *
 * @param cases how many were recomputed
 * @param byOneMethod how many of them were too large for a second exact method
 * @param faults one line for each, which starts with the path of the file at fault
 */
public record Inspection(int cases, int byOneMethod, List<String> faults) {
  /** For files that belong to no case, or to one that could not be measured. */
  static Inspection ofFaults(List<String> faults) {
    return new Inspection(0, 0, faults);
  }

  static Inspection ofCase(Proof proof, List<String> faults) {
    return new Inspection(1, proof.methods().size() < 2 ? 1 : 0, faults);
  }

  static Inspection sum(List<Inspection> parts) {
    return new Inspection(
        parts.stream().mapToInt(Inspection::cases).sum(),
        parts.stream().mapToInt(Inspection::byOneMethod).sum(),
        parts.stream().flatMap(part -> part.faults.stream()).toList());
  }
}
