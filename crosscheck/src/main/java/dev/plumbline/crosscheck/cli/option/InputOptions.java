package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.reader.Template.Field;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.FillRule;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the input files. */
public final class InputOptions implements Cloneable {
  private enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read the input as contest, csv, tsv, wkt, wkb, geojson, list, dota, yolo, shp, obj or stl. By default the format is detected.")
  private @Nullable Format format;

  @Option(names = "--as-double", description = "Round each coordinate to the nearest double first.")
  private boolean asDouble;

  @Option(
      names = "--as-float",
      description =
          "Round each coordinate to the nearest float first. For a rotated box, this rounds the centre, size and angle.")
  private boolean asFloat;

  @Option(
      names = "--rbox",
      paramLabel = "CONVENTION",
      description =
          "Take each shape as a rotated box, cx cy w h angle. The convention is opencv, mmcv or detectron2.")
  private @Nullable Convention boxes;

  @Option(
      names = "--fill",
      paramLabel = "RULE",
      description =
          "Accept polygons that cross themselves, filled even-odd or non-zero. A solver gets them repaired.")
  private @Nullable FillRule fill;

  @Option(
      names = "--layers",
      description =
          "Make one case of all the files. Each file is one shape, the union of what it holds.")
  private boolean layers;

  @Option(names = "--multi", description = "Read contest text that starts with a number of cases.")
  private boolean multi;

  @Option(
      names = "--count",
      paramLabel = "yes|no",
      description =
          "Say whether contest text starts with a count of shapes. By default that is detected.")
  private @Nullable Answer count;

  @Option(
      names = "--corners",
      paramLabel = "N|counted",
      description =
          "Say that each shape has N vertices, or its own vertex count. By default that is detected.")
  private @Nullable String corners;

  @Option(
      names = "--template",
      paramLabel = "TEXT",
      description =
          "Read and write contest text in this layout, such as '{n}\\n{points}'. The other fields are {sizes}, {counted} and {corners}.")
  private @Nullable String template;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "Read the shapes from this CSV column. Give its name, or its number from 1.")
  private @Nullable String column;

  @Option(
      names = "--list",
      paramLabel = "MEANING",
      description =
          "Read a pasted list as one shape (nested, the default), as a shape for each member (shapes), or as all x and then all y (axes).")
  private @Nullable ListMeaning listMeaning;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description =
          "Say whether a point or a comma starts the decimals, where 1,234 could be either.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--project",
      paramLabel = "PLANE",
      description = "Take a mesh's silhouette on the plane xy (the default), xz or yz.")
  private @Nullable Projection projection;

  /** What the files are read for, which tells whether two readings of one differ. */
  private @Nullable Operation measured;

  private int threads = 1;

  /** For the parser to fill in. */
  public InputOptions() {}

  /** With no flag but perhaps {@code --as-double}. */
  public InputOptions(boolean asDouble) {
    this.asDouble = asDouble;
  }

  /** What is read together: each file by itself, or all as layers. */
  public List<InputFiles> group(List<String> files) {
    readOptions(); // Bad flags are refused once, and not for each file.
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
    measured = operation;
    List<InputFiles> groups = group(files);
    if (groups.size() > 1 && operation.needsTwoShapes()) {
      console.warn(
          "each file is measured by itself; --layers gives the "
              + operation
              + " of the files with each other");
    }
    return groups;
  }

  /** The one case that the files hold, as {@link #readAll} gives it. */
  public Case read(InputFiles files, Console console) {
    return advised(files, true, console, loaded -> loaded.readForSolver(readOptions(), console))
        .single();
  }

  /** Every case that the files hold, fit to be sent to a solver. */
  public List<Case> readAll(InputFiles files, Console console) {
    return advised(files, false, console, loaded -> loaded.readForSolver(readOptions(), console))
        .cases();
  }

  /**
   * What the files hold, changed in nothing that was not asked for. It is only to be measured.
   *
   * @param single whether the verb takes just one case of them, so that no more is ever advised
   */
  public Contents readExactly(InputFiles files, boolean single, Console console) {
    return advised(files, single, console, loaded -> loaded.read(readOptions(), console));
  }

  /** The one case that a file holds, as {@link #readExactly} gives it. */
  public Case readExactly(String file, Operation operation, Console console) {
    measured = operation;
    return readExactly(InputFiles.of(file), true, console).single();
  }

  /** Every case in any of the files. */
  public List<Case> readSamples(List<String> files, Console console) {
    return group(files).stream().flatMap(group -> readAll(group, console).stream()).toList();
  }

  /** Lets a large file be read by so many threads. */
  public void shareAmong(int count) {
    threads = count;
  }

  public boolean layers() {
    return layers;
  }

  public boolean multi() {
    return multi;
  }

  /** The layout that was given for contest text. */
  public Optional<Template> template() {
    Optional<Template> given = Optional.ofNullable(template).map(Template::parse);
    if (given.isPresent() && (multi || count != null || "counted".equalsIgnoreCase(corners))) {
      throw new Refusal(
          "--template gives the counts itself, so it cannot go with --multi, --count or --corners counted");
    }
    if (boxes != null
        && given.filter(t -> !t.has(Field.POINTS) || t.has(Field.SIZES)).isPresent()) {
      throw new Refusal("under --rbox a box is five numbers, so --template takes {points} for it");
    }
    return given;
  }

  /** The same as a layout for a program. */
  public Optional<InputLayout> layout() {
    return template().map(given -> InputLayout.of(given, boxes != null));
  }

  /** The limits, and besides that cases are boxes or floats if they are read so. */
  public Limits restrict(Limits limits) {
    Limits rounded = limits.withPrecision(precision());
    return boxes == null ? rounded : rounded.withBoxes(boxes);
  }

  /**
   * The limits for generated cases, with what a template implies: upright rectangles, or a pair of
   * shapes where nothing tells the program of more.
   */
  public Limits fitToTemplate(Limits asked, Operation operation) {
    Optional<Template> given = template();
    boolean upright = given.filter(layout -> layout.has(Field.CORNERS)).isPresent();
    Kind kind = asked.kind().orElse(Kind.UPRIGHT);
    if (upright && (kind == Kind.TRIANGLE || asked.winding().equals(Optional.of(Winding.CW)))) {
      throw new Refusal(
          "{corners} holds upright rectangles alone, so it cannot go with --kind triangle or --winding cw");
    }
    Limits limits = upright ? asked.withKind(Kind.UPRIGHT) : asked;
    boolean pair =
        given.filter(layout -> !layout.countsShapes()).isPresent() && operation.needsTwoShapes();
    return pair && limits.shapes().isEmpty() ? limits.withShapes(2, 2) : limits;
  }

  /** What the solver is taken to work in. */
  NumberType precision() {
    return numberType() == NumberType.FLOAT ? NumberType.FLOAT : NumberType.DOUBLE;
  }

  private NumberType numberType() {
    if (asDouble && asFloat) {
      throw new Refusal("give --as-double or --as-float, not both");
    }
    return asDouble ? NumberType.DOUBLE : asFloat ? NumberType.FLOAT : NumberType.EXACT;
  }

  /** Loads and reads the files. The advice of a refusal is tried on them before it is given. */
  private Contents advised(
      InputFiles files, boolean single, Console console, Function<LoadedFiles, Contents> reading) {
    LoadedFiles loaded = LoadedFiles.of(files, layers, threads, console);
    readOptions(); // Flags that contradict each other are no fault of the files.
    try {
      return reading.apply(loaded);
    } catch (Refusal e) {
      throw new AdviceTrial(this, other -> loaded.rehearse(other.readOptions(), single)).revise(e);
    }
  }

  InputOptions copy() {
    try {
      return (InputOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Refuses flags that contradict each other. */
  ReadOptions readOptions() {
    if (multi && count == Answer.NO) {
      throw new Refusal("--multi needs a count in each case, so it cannot go with --count no");
    }
    if (boxes != null && (multi || corners != null)) {
      throw new Refusal("--rbox reads a box a row, so it cannot go with --multi or --corners");
    }
    Boolean counted = count == null ? null : count == Answer.YES;
    Integer vertices = corners == null ? null : parseCorners(corners);
    return new ReadOptions(
        format,
        new ReadOptions.Contest(multi, counted, vertices, template().orElse(null)),
        new ReadOptions.Hints(
            column, decimalMark, projection, listMeaning, layers ? null : measured),
        numberType(),
        fill,
        boxes);
  }

  private static int parseCorners(String text) {
    if (text.equalsIgnoreCase("counted")) {
      return ReadOptions.Contest.COUNTED;
    }
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < 3) {
      throw new Refusal("--corners takes a number from 3 up, or 'counted', not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
