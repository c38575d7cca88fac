package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.FillRepair;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.reader.Template.Field;
import dev.plumbline.crosscheck.io.reader.ValidOnlyAsDoubles;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.FillDoubts;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.FillRule;
import java.util.ArrayList;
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
    return advised(files, true, console, sources -> forSolver(files, sources, console)).single();
  }

  /**
   * Every case that the files hold, fit to be sent to a solver: one, unless {@code --multi} is
   * given. Input that is valid only as doubles is rounded to them, and what needs {@code --fill} is
   * repaired, each with a warning.
   */
  public List<Case> readAll(InputFiles files, Console console) {
    return advised(files, false, console, sources -> forSolver(files, sources, console)).cases();
  }

  /**
   * What the files hold, changed in nothing that was not asked for. It is only to be measured.
   *
   * @param single whether the verb takes just one case of them, so that no more is ever advised
   */
  public Contents readExactly(InputFiles files, boolean single, Console console) {
    return advised(
        files, single, console, sources -> contents(files, sources, numberType(), console));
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

  /** Sets {@code --as-double} without a parser. */
  public void readAsDoubles() {
    asDouble = true;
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
      InputFiles files,
      boolean single,
      Console console,
      Function<List<SourceFile>, Contents> reading) {
    List<SourceFile> sources = load(files, console);
    readOptions(); // Flags that contradict each other are no fault of the files.
    try {
      return reading.apply(sources);
    } catch (Refusal e) {
      throw new AdviceTrial(this, other -> other.rehearse(sources, single || layers)).revise(e);
    }
  }

  /** Refuses a reading that is known to be of no use, and returns the doubts about any other. */
  private List<String> rehearse(List<SourceFile> sources, boolean single) {
    List<Case> cases = new ArrayList<>();
    for (SourceFile source : sources) {
      Contents contents = new CaseReader(readOptions(), threads).read(source);
      cases.addAll(single ? List.of(contents.single()) : contents.cases());
    }
    FillDoubts doubts = FillDoubts.of(fill == null ? List.of() : cases);
    if (doubts.lostHole().isPresent()) {
      throw new Refusal(doubts.lostHole().get());
    }
    return doubts.all();
  }

  InputOptions copy() {
    try {
      return (InputOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  ReadOptions readOptions() {
    return options(numberType());
  }

  private Contents forSolver(InputFiles files, List<SourceFile> sources, Console console) {
    NumberType type = numberType();
    Contents contents;
    try {
      contents = contents(files, sources, type, console);
    } catch (ValidOnlyAsDoubles e) {
      console.warn(e.fault() + "; it is valid as doubles, so all is read --as-double");
      type = NumberType.DOUBLE;
      contents = contents(files, sources, type, console);
    }
    if (fill == null) {
      return contents;
    }
    List<Case> repaired = new ArrayList<>();
    for (Case filled : contents.cases()) {
      repaired.add(FillRepair.of(filled, type, warning -> console.warn(files + ": " + warning)));
    }
    return new Contents(contents.name(), repaired, contents.warnings());
  }

  private static List<SourceFile> load(InputFiles files, Console console) {
    List<SourceFile> sources = new ArrayList<>();
    for (String name : files.names()) {
      sources.add(name.equals("-") ? CaseReader.load(name, console.in()) : CaseReader.load(name));
    }
    return sources;
  }

  /** Warnings wait until all is read, since it may be read again. */
  private Contents contents(
      InputFiles files, List<SourceFile> sources, NumberType type, Console console) {
    CaseReader reader = new CaseReader(options(type), threads);
    List<Contents> each = new ArrayList<>();
    for (SourceFile source : sources) {
      each.add(ProgressBar.during(console, "reading", () -> reader.read(source)));
    }
    for (Contents contents : each) {
      for (String warning : contents.warnings()) {
        console.warn(warning);
      }
      if (fill != null) {
        FillDoubts.of(contents.cases())
            .all()
            .forEach(doubt -> console.warn(contents.name() + ": " + doubt));
      }
    }
    long binary =
        layers && type == NumberType.EXACT ? sources.stream().filter(reader::isBinary).count() : 0;
    if (binary > 0 && binary < sources.size()) {
      console.warn(
          "a decimal in a text file is read exactly, and so differs from its double in a binary file;"
              + " give --as-double if these layers share borders");
    }
    return layers
        ? new Contents(files.toString(), List.of(asLayers(each)), List.of())
        : each.get(0);
  }

  /** Layers of one box each are still boxes. */
  private static Case asLayers(List<Contents> files) {
    List<Case> layers = files.stream().map(Contents::single).toList();
    if (layers.stream().allMatch(layer -> BoxCase.boxesOf(layer).size() == 1)) {
      return Case.ofBoxes(
          layers.stream().flatMap(layer -> BoxCase.boxesOf(layer).stream()).toList());
    }
    return Case.of(layers.stream().map(layer -> Case.merged(layer.shapes())).toList());
  }

  /** Refuses flags that contradict each other. */
  private ReadOptions options(NumberType type) {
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
        type,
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
