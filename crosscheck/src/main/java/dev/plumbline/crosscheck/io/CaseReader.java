package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.contest.ContestReader;
import dev.plumbline.crosscheck.io.csv.CsvReader;
import dev.plumbline.crosscheck.io.geojson.GeoJsonReader;
import dev.plumbline.crosscheck.io.mesh.ObjReader;
import dev.plumbline.crosscheck.io.mesh.StlReader;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads cases from a file in any {@link Format}. Bad input gets a {@link Refusal} that reads {@code
 * FILE:LINE: cause}.
 */
public final class CaseReader {
  /**
   * What a file holds.
   *
   * @param name the file's name
   * @param cases one case, unless the options say {@code multi}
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

  private final ReadOptions options;

  /** A reader with these options. */
  public CaseReader(ReadOptions options) {
    this.options = options;
  }

  /** The case in some text, with the default options. Warnings are dropped. */
  public static Case parse(String text) {
    return new CaseReader(ReadOptions.DEFAULT).read("text", text.getBytes(UTF_8)).single();
  }

  /** The case in a file, with the default options. Warnings are dropped. */
  public static Case read(Path file) {
    return new CaseReader(ReadOptions.DEFAULT).readFile(file.toString()).single();
  }

  /** Reads the file at a path. */
  public Contents readFile(String path) {
    File file = new File(path);
    long length = file.length();
    InputLimits.checkBytes(path, length);
    try (InputStream in = new FileInputStream(file)) {
      if (length == 0) {
        // So says a named pipe, whatever it holds.
        return read(path, new BufferedInputStream(in));
      }
      byte[] bytes = new byte[(int) length];
      new DataInputStream(in).readFully(bytes);
      return read(path, bytes);
    } catch (IOException e) {
      String cause = file.exists() ? "cannot be read; check its permissions" : "no such file";
      throw new Refusal(path + ": " + (file.isDirectory() ? "is a folder, not a file" : cause), e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public Contents read(String name, InputStream in) {
    try {
      byte[] bytes = in.readNBytes(InputLimits.FILE_BYTES + 1);
      InputLimits.checkBytes(name, bytes.length);
      return read(name, bytes);
    } catch (IOException e) {
      throw new Refusal(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads a file's bytes. The name serves to detect the format, and in messages. */
  public Contents read(String name, byte[] bytes) {
    ShapeCollector shapes = new ShapeCollector(options);
    SourceFile file = new SourceFile(name, bytes);
    Format named = options.format() != null ? options.format() : FormatDetector.byName(name);
    if (isBinaryStl(named, file)) {
      checkOptions(Format.STL, file);
      new StlReader(file, projection(), shapes).readBinary();
    } else {
      SourceFile text = Encoding.decode(file);
      InputLimits.checkVertices(text);
      read(
          options.format() != null ? options.format() : FormatDetector.of(text, named),
          text,
          shapes);
    }
    shapes.endFile();
    List<String> warnings = new ArrayList<>();
    for (String warning : shapes.warnings()) {
      warnings.add(name + ": " + warning);
    }
    return new Contents(name, shapes.cases(), List.copyOf(warnings));
  }

  private boolean isBinaryStl(@Nullable Format named, SourceFile file) {
    boolean allowed = options.format() == null || options.format() == Format.STL;
    boolean whole = allowed && StlReader.isWholeBinary(file.bytes());
    return whole || (named == Format.STL && Encoding.isBinary(file));
  }

  private void read(Format format, SourceFile text, ShapeCollector shapes) {
    checkOptions(format, text);
    // A failed export leaves an empty file. But so is a case without shapes written in WKT.
    if (new Cursor(text, "").peek() == Cursor.END && options.format() != Format.WKT) {
      throw text.refusal("the file is empty; a case with no shapes is written as 0");
    }
    switch (format) {
      case CONTEST -> ContestReader.read(text, options, shapes);
      case CSV, TSV -> new CsvReader(text, options, shapes).read();
      case WKT, WKB -> new WktReader(text, shapes).read();
      case GEOJSON -> GeoJsonReader.read(text, options, shapes);
      case OBJ -> new ObjReader(text, projection(), shapes).read();
      case STL -> new StlReader(text, projection(), shapes).readText();
    }
  }

  /** Options that only settle a doubt are harmless elsewhere. These would be silently disobeyed. */
  private void checkOptions(Format format, SourceFile file) {
    String actual = ", but this is read as " + format.name().toLowerCase(Locale.ROOT);
    if (options.multi() && format != Format.CONTEST) {
      throw file.refusal("--multi is for contest text" + actual);
    }
    if (projection() != Projection.XY && format != Format.OBJ && format != Format.STL) {
      throw file.refusal("--project is for OBJ and STL" + actual);
    }
  }

  private Projection projection() {
    return Objects.requireNonNullElse(options.projection(), Projection.XY);
  }
}
