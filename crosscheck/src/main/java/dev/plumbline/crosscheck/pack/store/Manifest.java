package dev.plumbline.crosscheck.pack.store;

import dev.plumbline.crosscheck.model.Sha256;
import dev.plumbline.crosscheck.pack.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A pack's record of itself. {@code ManifestWriter} and {@code ManifestReader} hold its text form.
 *
 * @param release the Plumbline that made the pack
 * @param problem what was asked, which is all that verifying needs of the options
 * @param origin the other options, for people; in the order written
 * @param cases in the pack's order
 * @param others the files that belong to no case
 */
public record Manifest(
    String release,
    Problem problem,
    Map<String, String> origin,
    List<Entry> cases,
    List<Stored> others) {
  public static final String FILE = "manifest.json";
  static final String FORMAT = "plumbline-pack";
  static final int VERSION = 1;
  public static final int MOST_DECIMALS = 1000;

  /** A file, by its path from the pack's folder, with forward slashes. */
  public record Stored(String path, String sha256) {
    public static Stored of(String path, byte[] bytes) {
      return new Stored(path, Sha256.hex(bytes));
    }
  }

  /** One case. Names are kept as text, so that a release may rename its families and methods. */
  public record Entry(
      String name,
      String family,
      Optional<String> breaks,
      int shapes,
      Stored input,
      Stored answer,
      BigDecimal value,
      Optional<BigFraction> fraction,
      List<String> methods,
      List<String> caveats) {}
}
