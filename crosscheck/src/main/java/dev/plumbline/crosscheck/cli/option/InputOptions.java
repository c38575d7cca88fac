package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.exact.FillRule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the input files. */
public final class InputOptions {
  private enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "contest, csv, tsv, wkt, wkb, geojson, obj or stl. Default: detected.")
  private @Nullable Format format;

  @Option(names = "--as-double", description = "Round each coordinate to the nearest double first.")
  private boolean asDouble;

  @Option(names = "--multi", description = "Contest text starts with a number of cases.")
  private boolean multi;

  @Option(
      names = "--count",
      paramLabel = "yes|no",
      description = "Whether contest text starts with a count of shapes. Default: detected.")
  private @Nullable Answer count;

  @Option(
      names = "--corners",
      paramLabel = "N|counted",
      description = "Each shape has N vertices, or its own vertex count. Default: detected.")
  private @Nullable String corners;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The CSV column that holds the shapes, by name or by number from 1.")
  private @Nullable String column;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where 1,234 could be either. Default: detected.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--project",
      paramLabel = "PLANE",
      description = "xy (default), xz or yz: the plane of a mesh's silhouette.")
  private @Nullable Projection projection;

  /** The one case in a file, where {@code -} is standard input. */
  public Case read(String file, Console console) {
    return read(file, console, null);
  }

  /** As {@link #read(String, Console)}; with a rule, polygons may cross themselves. */
  Case read(String file, Console console, @Nullable FillRule fill) {
    return contents(file, console, fill).single();
  }

  /** Every case in a file: one, unless {@code --multi} is given. */
  public List<Case> readAll(String file, Console console) {
    return readAll(file, console, null);
  }

  /** As {@link #readAll(String, Console)}; with a rule, polygons may cross themselves. */
  public List<Case> readAll(String file, Console console, @Nullable FillRule fill) {
    return contents(file, console, fill).cases();
  }

  public boolean multi() {
    return multi;
  }

  private Contents contents(String file, Console console, @Nullable FillRule fill) {
    CaseReader reader = new CaseReader(options(fill));
    Contents contents = file.equals("-") ? reader.read(file, console.in()) : reader.readFile(file);
    for (String warning : contents.warnings()) {
      console.warn(warning);
    }
    return contents;
  }

  private ReadOptions options(@Nullable FillRule fill) {
    if (multi && count == Answer.NO) {
      throw new Refusal("--multi needs a count in each case, so it cannot go with --count no");
    }
    Boolean counted = count == null ? null : count == Answer.YES;
    Integer vertices = corners == null ? null : parseCorners(corners);
    return new ReadOptions(
        format, multi, counted, vertices, column, decimalMark, projection, asDouble, fill);
  }

  private static int parseCorners(String text) {
    if (text.equalsIgnoreCase("counted")) {
      return ReadOptions.COUNTED;
    }
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < 3) {
      throw new Refusal("--corners takes a number from 3 up, or 'counted', not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
