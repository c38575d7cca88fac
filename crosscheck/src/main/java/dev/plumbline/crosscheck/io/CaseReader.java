package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

  private static final int BLOCK = 1 << 16;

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
    InputLimits.checkBytes(path, file.length());
    try (InputStream in = new FileInputStream(file)) {
      return read(path, in);
    } catch (IOException e) {
      String cause = file.exists() ? "cannot be opened; check its permissions" : "no such file";
      throw new Refusal(path + ": " + (file.isDirectory() ? "is a folder, not a file" : cause), e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public Contents read(String name, InputStream in) {
    try {
      return read(name, allBytes(name, in));
    } catch (IOException e) {
      throw new Refusal(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads a file's bytes. The name serves to detect the format, and in messages. */
  public Contents read(String name, byte[] bytes) {
    ShapeCollector shapes = new ShapeCollector(options);
    Source file = new Source(name, bytes);
    Format named = options.format() != null ? options.format() : FormatDetector.byName(name);
    if (isBinaryStl(named, bytes)) {
      checkOptions(Format.STL, file);
      new StlReader(file, projection(), shapes).readBinary();
    } else {
      Source text = Encoding.decode(file);
      InputLimits.checkVertices(text);
      read(named != null ? named : FormatDetector.byContent(text), text, shapes);
    }
    shapes.endFile();
    List<String> warnings = new ArrayList<>();
    for (String warning : shapes.warnings()) {
      warnings.add(name + ": " + warning);
    }
    return new Contents(name, shapes.cases(), List.copyOf(warnings));
  }

  private static boolean isBinaryStl(@Nullable Format named, byte[] bytes) {
    boolean whole = (named == null || named == Format.STL) && StlReader.isWholeBinary(bytes);
    return whole || (named == Format.STL && Encoding.isBinary(bytes));
  }

  private void read(Format format, Source text, ShapeCollector shapes) {
    checkOptions(format, text);
    // A failed export leaves an empty file. But so is a case without shapes written in WKT.
    if (new Cursor(text, "").peek() == Cursor.END && options.format() != Format.WKT) {
      throw text.refusal("the file is empty; a case with no shapes is written as 0");
    }
    switch (format) {
      case CONTEST -> ContestReader.read(text, options, shapes);
      case CSV, TSV -> new CsvReader(text, options, shapes).read();
      case WKT, WKB -> new WktReader(text, shapes).read();
      case GEOJSON -> GeoJsonReader.read(text, shapes);
      case OBJ -> new ObjReader(text, projection(), shapes).read();
      case STL -> new StlReader(text, projection(), shapes).readText();
    }
  }

  /** Options that only settle a doubt are harmless elsewhere. These would be silently disobeyed. */
  private void checkOptions(Format format, Source file) {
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

  /** A file tells its size, and so lands in one array that is never copied. A pipe's must grow. */
  private static byte[] allBytes(String name, InputStream in) throws IOException {
    InputLimits.checkBytes(name, in.available());
    byte[] bytes = new byte[in.available()];
    int size = fill(bytes, 0, in);
    for (int next = size < bytes.length ? -1 : in.read(); next >= 0; ) {
      InputLimits.checkBytes(name, size + 1L);
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + BLOCK, InputLimits.FILE_BYTES));
      bytes[size] = (byte) next;
      size = fill(bytes, size + 1, in);
      next = size < bytes.length ? -1 : in.read();
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** Reads in blocks, since the JDK copies each through a native buffer of the same size. */
  private static int fill(byte[] bytes, int from, InputStream in) throws IOException {
    int size = from;
    while (size < bytes.length) {
      int read = in.read(bytes, size, Math.min(bytes.length - size, BLOCK));
      if (read < 0) {
        break;
      }
      size += read;
    }
    return size;
  }
}
