package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.contest.ContestReader;
import dev.plumbline.crosscheck.io.contest.TemplateReader;
import dev.plumbline.crosscheck.io.csv.CsvReader;
import dev.plumbline.crosscheck.io.geojson.GeoJsonReader;
import dev.plumbline.crosscheck.io.label.BoxRowReader;
import dev.plumbline.crosscheck.io.label.DotaReader;
import dev.plumbline.crosscheck.io.label.YoloReader;
import dev.plumbline.crosscheck.io.list.EmbeddedWkt;
import dev.plumbline.crosscheck.io.list.ListReader;
import dev.plumbline.crosscheck.io.mesh.ObjReader;
import dev.plumbline.crosscheck.io.mesh.StlReader;
import dev.plumbline.crosscheck.io.reader.BoxFields;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.reader.ValidOnlyAsDoubles;
import dev.plumbline.crosscheck.io.shapefile.ShapefileReader;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.SplitReading;
import dev.plumbline.crosscheck.io.wkt.WkbReader;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import dev.plumbline.crosscheck.io.wkt.XmlTestReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads cases from a file in any {@link Format}. Bad input gets a {@link Refusal} that reads {@code
 * FILE:LINE: cause}.
 */
public record CaseReader(ReadOptions options, int threads) {
  /** Reads on the calling thread alone. */
  public CaseReader(ReadOptions options) {
    this(options, 1);
  }

  /**
   * What a file holds.
   *
   * @param cases one case, unless the options say {@code multi} or it is an XML test
   * @param warnings lines for the user, each of which starts with the name
   */
  public record Contents(String name, List<Case> cases, List<String> warnings) {
    /** The one case, or a refusal. */
    public Case single() {
      if (cases.size() != 1) {
        throw new Refusal(name + ": holds " + cases.size() + " cases, but this takes exactly one");
      }
      return cases.get(0);
    }
  }

  private static final List<Format> BOX_FORMATS =
      List.of(Format.CONTEST, Format.CSV, Format.TSV, Format.LIST);

  private static final int BLOCK = 1 << 16;

  /** The case in some text, with the default options. Warnings are dropped. */
  public static Case parse(String text) {
    return new CaseReader(ReadOptions.DEFAULT).read("text", text.getBytes(UTF_8)).single();
  }

  /** Reads a file's bytes. The name serves to detect the format, and in messages. */
  public Contents read(String name, byte[] bytes) {
    return read(new SourceFile(name, bytes));
  }

  /** The bytes of the file at a path, which can then be read more than once. */
  public static SourceFile load(String path) {
    File file = new File(path);
    InputLimits.checkBytes(path, file.length());
    // Unbuffered, JDK 17 tries to seek in a named pipe.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      return checked(path, in);
    } catch (IOException e) {
      String cause = file.exists() ? "cannot be read; check its permissions" : "no such file";
      throw new Refusal(path + ": " + (file.isDirectory() ? "is a folder, not a file" : cause), e);
    }
  }

  /** The bytes of a stream, which is left open. */
  public static SourceFile load(String name, InputStream in) {
    try {
      return checked(name, in);
    } catch (IOException e) {
      throw new Refusal(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static SourceFile checked(String name, InputStream in) throws IOException {
    byte[] bytes = readAll(in);
    InputLimits.checkBytes(name, bytes.length);
    return new SourceFile(name, bytes);
  }

  /** A file, redirected or not, tells its length, and is then read without any copy. */
  private static byte[] readAll(InputStream in) throws IOException {
    byte[] ready = new byte[Math.min(in.available(), InputLimits.FILE_BYTES)];
    int length = fill(ready, in);
    byte[] rest = in.readNBytes(InputLimits.FILE_BYTES + 1 - length);
    if (length == ready.length && rest.length == 0) {
      return ready;
    }
    byte[] all = Arrays.copyOf(ready, length + rest.length);
    System.arraycopy(rest, 0, all, length, rest.length);
    return all;
  }

  /** Returns how many bytes came. The JDK copies each read through a buffer of that read's size. */
  private static int fill(byte[] bytes, InputStream in) throws IOException {
    int length = 0;
    for (int count = 1; count > 0; length += count) {
      count = in.readNBytes(bytes, length, Math.min(BLOCK, bytes.length - length));
    }
    return length;
  }

  /** Whether a file holds its numbers in binary, and not as decimals. */
  public boolean isBinary(SourceFile file) {
    return FormatDetector.ofBinary(file, options.format()) != null;
  }

  /** Reads a file that has been loaded. */
  public Contents read(SourceFile file) {
    return read(file, new ShapeCollector(options));
  }

  /**
   * The rings of each polygon in WKT, WKB or GeoJSON. They are neither checked nor built into
   * shapes, which takes longer than reading them.
   */
  public static List<List<List<Point>>> rings(SourceFile file, Format format) {
    List<List<List<Point>>> polygons = new ArrayList<>();
    ReadOptions options = ReadOptions.DEFAULT.withFormat(format);
    new CaseReader(options).read(file, new ShapeCollector(options, polygons::add));
    return polygons;
  }

  private Contents read(SourceFile file, ShapeCollector empty) {
    ShapeCollector shapes = empty;
    try {
      Format binary = FormatDetector.ofBinary(file, options.format());
      if (binary != null) {
        readBinary(binary, file, shapes);
      } else {
        shapes = readTextOrItsWkt(PsqlJson.unwrap(Encoding.decode(file)), shapes);
      }
    } catch (Refusal e) {
      throw UnreadFormat.describe(file).map(file::refusal).orElse(e);
    }
    shapes.endFile();
    List<String> warnings = new ArrayList<>();
    for (String warning : shapes.warnings()) {
      warnings.add(file.name() + ": " + warning);
    }
    return new Contents(file.name(), shapes.cases(), List.copyOf(warnings));
  }

  private void readBinary(Format format, SourceFile file, ShapeCollector shapes) {
    checkOptions(format, file, shapes);
    switch (format) {
      case SHP ->
          new ShapefileReader(file, shapes).read(companion(file, "shx"), companion(file, "dbf"));
      case STL -> new StlReader(file, projection(), shapes).readBinary();
      default -> WkbReader.readBinary(file, shapes);
    }
  }

  /** The file beside a .shp that has another extension, in the same letter case. Null if none. */
  private static @Nullable SourceFile companion(SourceFile file, String extension) {
    String name = file.name();
    String stem = name.substring(0, name.lastIndexOf('.') + 1);
    String path = stem + (name.endsWith(".SHP") ? extension.toUpperCase(Locale.ROOT) : extension);
    return name.equalsIgnoreCase(stem + "shp") && new File(path).isFile() ? load(path) : null;
  }

  /** Text that fits no format may yet have WKT in it. Returns the collector that has the shapes. */
  private ShapeCollector readTextOrItsWkt(SourceFile text, ShapeCollector shapes) {
    InputLimits.checkVertices(text);
    try {
      readText(text, shapes);
      return shapes;
    } catch (Refusal e) {
      ShapeCollector found = shapes.another();
      if (options.format() != null
          || XmlTestReader.recognises(text)
          || FormatDetector.isPlainWkt(text)
          || UnreadFormat.describe(text).isPresent()
          || !EmbeddedWkt.tryRead(text, found)) {
        throw e;
      }
      checkOptions(Format.LIST, text, found);
      return found;
    }
  }

  private void readText(SourceFile text, ShapeCollector shapes) {
    Template template = options.contest().template();
    if (template != null && isForTemplate(text)) {
      new TemplateReader(text, template, options, shapes).read();
      return;
    }
    Format format = options.format() != null ? options.format() : detect(text, shapes);
    checkOptions(format, text, shapes);
    // A failed export leaves an empty file. But so is a case without shapes written in WKT.
    if (new Cursor(text, "").peek() == Cursor.END && options.format() != Format.WKT) {
      throw text.refusal("the file is empty; a case with no shapes is written as 0");
    }
    switch (format) {
      case CONTEST -> readNumbers(text, shapes);
      case CSV, TSV -> new CsvReader(text, options, shapes).read();
      case WKT, WKB -> {
        if (XmlTestReader.recognises(text)) {
          XmlTestReader.read(text, shapes, path -> Encoding.decode(load(path)));
        } else {
          SplitReading.read(text, shapes, threads);
        }
      }
      case GEOJSON -> GeoJsonReader.read(text, options, shapes);
      case LIST -> new ListReader(text, options, shapes).read();
      case DOTA -> DotaReader.read(text, shapes);
      case YOLO -> YoloReader.read(text, shapes);
      case OBJ -> new ObjReader(text, projection(), shapes).read();
      case STL -> new StlReader(text, projection(), shapes).readText();
      case SHP -> throw new IllegalStateException("a Shapefile is never text");
    }
  }

  /**
   * A template is also how a program wants its cases, so a file that names its types may differ.
   */
  private boolean isForTemplate(SourceFile text) {
    return options.format() != null
        ? options.format() == Format.CONTEST
        : !WktReader.recognises(text)
            && !GeoJsonReader.recognises(text)
            && !XmlTestReader.recognises(text);
  }

  private Format detect(SourceFile text, ShapeCollector shapes) {
    Format format = FormatDetector.ofText(text, options.boxes() != null);
    boolean told = isLayoutGiven() || options.contest().count() != null;
    if (format == Format.CONTEST && !told && YoloReader.recognises(text)) {
      shapes.warn("read as YOLO's labels, a class and then corners; areas are shares of the image");
      return Format.YOLO;
    }
    return format;
  }

  private boolean isLayoutGiven() {
    return options.contest().multi() || options.contest().corners() != null;
  }

  /** Bare numbers are polygons, or with a convention rotated boxes. */
  private void readNumbers(SourceFile text, ShapeCollector shapes) {
    if (options.boxes() != null) {
      BoxRowReader.read(text, shapes);
      return;
    }
    boolean told = isLayoutGiven();
    try {
      ContestReader.read(text, options, shapes);
    } catch (Refusal e) {
      Optional<Place> boxes = told ? Optional.empty() : BoxRowReader.find(text);
      if (boxes.isEmpty()
          && !told
          && !(e instanceof ValidOnlyAsDoubles)
          && YoloReader.mayFit(text)) {
        throw new Refusal(
            e.getMessage() + "; if each line starts with a class, give --format yolo", e);
      }
      throw boxes.map(place -> place.refusal(BoxFields.NEED_CONVENTION)).orElse(e);
    }
    if (!told && BoxRowReader.hasOnlyRowsOfFive(text)) {
      shapes.warn("rows of five numbers are read as polygons; if they are boxes, give --rbox");
    }
  }

  /** Options that only settle a doubt are harmless elsewhere. These would be silently disobeyed. */
  private void checkOptions(Format format, SourceFile file, ShapeCollector shapes) {
    String actual = ", but this is read as " + format.name().toLowerCase(Locale.ROOT);
    if (options.contest().multi() && format != Format.CONTEST) {
      throw file.refusal("--multi is for contest text" + actual);
    }
    if (projection() != Projection.XY && format != Format.OBJ && format != Format.STL) {
      throw file.refusal("--project is for OBJ and STL" + actual);
    }
    // No refusal, since detections in one file are measured against polygons in another.
    // Where those are labels beyond doubt, that is too usual for a warning.
    boolean labels = format == Format.DOTA && DotaReader.hasHeader(file);
    if (options.boxes() != null && !BOX_FORMATS.contains(format) && !labels) {
      shapes.warn("--rbox is for rows and lists of numbers" + actual);
    }
  }

  private Projection projection() {
    return Objects.requireNonNullElse(options.hints().projection(), Projection.XY);
  }
}
