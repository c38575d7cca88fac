package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.Collections;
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

  @Option(
      names = "--layers",
      description = "Make one case of all files, each as one shape: the union of what it holds.")
  private boolean layers;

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

  /** What is read together: each file by itself, or all as layers. */
  public List<InputFiles> group(List<String> files) {
    if (layers && multi) {
      throw new Refusal("--layers makes one case, so it cannot go with --multi");
    }
    if (layers && Collections.frequency(files, "-") > 1) {
      throw new Refusal("standard input can be only one of the layers");
    }
    return layers && !files.isEmpty()
        ? List.of(new InputFiles(files))
        : files.stream().map(InputFiles::of).toList();
  }

  /** As {@link #group(List)}, with a warning where the files may have been meant as operands. */
  public List<InputFiles> group(List<String> files, Operation operation, Console console) {
    List<InputFiles> groups = group(files);
    if (groups.size() > 1 && operation.needsTwoShapes()) {
      console.warn(
          "each file is measured by itself; --layers gives the "
              + operation
              + " of the files with each other");
    }
    return groups;
  }

  /** The one case that the files hold. */
  public Case read(InputFiles files, Console console) {
    return contents(files, console, null).single();
  }

  /** Every case that the files hold: one, unless {@code --multi} is given. */
  public List<Case> readAll(InputFiles files, Console console) {
    return readAll(files, console, null);
  }

  /** As {@link #readAll(InputFiles, Console)}; with a rule, polygons may cross themselves. */
  public List<Case> readAll(InputFiles files, Console console, @Nullable FillRule fill) {
    return contents(files, console, fill).cases();
  }

  /** Every case in any of the files. */
  public List<Case> readSamples(List<String> files, Console console) {
    return group(files).stream().flatMap(group -> readAll(group, console).stream()).toList();
  }

  public boolean layers() {
    return layers;
  }

  public boolean multi() {
    return multi;
  }

  private Contents contents(InputFiles files, Console console, @Nullable FillRule fill) {
    if (!layers) {
      return contents(files.names().get(0), console, fill);
    }
    List<Shape> shapes = new ArrayList<>();
    for (String file : files.names()) {
      shapes.add(Case.merged(contents(file, console, fill).single().shapes()));
    }
    return new Contents(files.toString(), List.of(new Case(shapes)), List.of());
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
