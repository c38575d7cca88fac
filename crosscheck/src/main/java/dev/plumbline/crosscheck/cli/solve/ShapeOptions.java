package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for a result as a shape. */
final class ShapeOptions {
  @Option(names = "--wkt", description = "Print the resulting shape as WKT.")
  private boolean wkt;

  @Option(
      names = "--geojson",
      description = "Print the resulting shape as GeoJSON, in doubles by default.")
  private boolean geojson;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the resulting shape over its input.")
  private @Nullable Path svg;

  @Option(
      names = "--round-to",
      paramLabel = "STEP|double",
      description = "Round the shape to multiples of STEP, or to doubles, and keep it valid.")
  private @Nullable String roundTo;

  /** For the parser to fill in. */
  ShapeOptions() {}

  ShapeOptions(boolean wkt, boolean geojson, @Nullable String roundTo) {
    this.wkt = wkt;
    this.geojson = geojson;
    this.roundTo = roundTo;
  }

  boolean wkt() {
    return wkt;
  }

  boolean geojson() {
    return geojson;
  }

  @Nullable Path svg() {
    return svg;
  }

  boolean isWanted() {
    return wkt || geojson || svg != null;
  }

  /** Refuses flags that would do nothing, or that contradict each other. */
  void check(Operation operation, boolean fraction, boolean digits, boolean json) {
    if (isWanted() && !operation.hasShape()) {
      throw new Refusal(
          "--op "
              + operation
              + " is a number, and no shape; choose union, intersection, difference or xor");
    }
    if (rounding().isPresent() && !isWanted()) {
      throw new Refusal("--round-to rounds a shape, so it needs --wkt, --geojson or --svg");
    }
    if (wkt && geojson && !json) {
      throw new Refusal("give --wkt or --geojson, or both with --json");
    }
    if ((fraction || digits) && !json && (geojson || (wkt && roundTo != null))) {
      throw new Refusal(
          (fraction ? "--fraction" : "--digits or --decimals")
              + " cannot go with "
              + (roundTo != null ? "--round-to" : "--geojson, which takes only --round-to")
              + "; with --json it applies to the value");
    }
    // The flag is easily taken for one without a value, and would then swallow an input.
    if (svg != null && !isSvg(svg) && (Files.isRegularFile(svg) || svg.toString().equals("-"))) {
      throw new Refusal(
          "--svg takes a file to write, and will not replace " + svg + ", which is no .svg");
    }
  }

  private static boolean isSvg(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  /** What {@code --round-to} asks for, if it is given. */
  Optional<Coordinates> rounding() {
    if (roundTo == null) {
      return Optional.empty();
    }
    return Optional.of(
        roundTo.equalsIgnoreCase("double")
            ? new Coordinates.Doubles()
            : new Coordinates.Multiples(step(roundTo)));
  }

  private static BigDecimal step(String text) {
    String usage =
        "--round-to takes 'double' or a positive decimal such as 0.001, not '" + text + "'";
    try {
      BigDecimal step = new BigDecimal(text);
      if (step.signum() <= 0) {
        throw new Refusal(usage);
      }
      if (Math.abs((long) step.scale()) > InputLimits.EXPONENT) {
        throw new Refusal("--round-to: the exponent is over the limit of " + InputLimits.EXPONENT);
      }
      return step;
    } catch (NumberFormatException e) {
      throw new Refusal(usage, e);
    }
  }
}
