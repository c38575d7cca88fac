package dev.plumbline.crosscheck.io.wkt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.io.File;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the XML tests of JTS and GEOS: a case for each {@code <case>}, of its {@code <a>} and
 * {@code <b>}. Only tags are looked for, so a pasted piece will do, and no entity is ever loaded.
 */
public final class XmlTestReader {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)<!--.*?-->|<desc>.*?</desc>|<(?<fixed>precisionModel)\\s[^>]*?(?:scale|SINGLE)"
              + "|<(?<slash>/?)(?<case>case)(?:\\s[^>]*+)?>"
              + "|<(?<operand>[ab])(?<attributes>\\s[^>]*?)?(?:/>|>(?:(?<text>.*?)</\\k<operand>\\s*>)?)");

  private static final Pattern FILE =
      Pattern.compile("\\sfile\\s*=\\s*[\"']\\s*(?:[^\"']*[/\\\\])?([^\"']*)");

  private XmlTestReader() {}

  /** Whether the text is such a test, or a piece of one. */
  public static boolean recognises(SourceFile text) {
    return new Cursor(text, "").peek() == '<' && (text.contains("<case") || text.contains("<run>"));
  }

  /** Reads all cases. As in JTS, a file that an operand names is looked for beside the test. */
  public static void read(
      SourceFile text, ShapeCollector shapes, Function<String, SourceFile> load) {
    Map<String, SourceFile> operands = null;
    for (Matcher piece = PIECE.matcher(new String(text.bytes(), ISO_8859_1)); piece.find(); ) {
      Place place = text.at(piece.start());
      if (piece.group("fixed") != null) {
        shapes.warn("the precisionModel is not applied; coordinates are read as they are written");
      } else if (piece.group("operand") != null) {
        if (operands == null
            || operands.put(piece.group("operand"), operand(piece, place, load)) != null) {
          throw place.refusal(
              "a <case> has one <a> and one <b>, and this is outside one or a further one");
        }
      } else if (piece.group("case") != null) {
        if (piece.group("slash").isEmpty() != (operands == null)) {
          throw place.refusal("<case> and </case> do not alternate");
        }
        if (operands != null) {
          operands.values().forEach(operand -> add(operand, shapes));
          shapes.endCase();
        }
        operands = operands == null ? new TreeMap<>() : null;
      }
    }
    if (operands != null) {
      throw text.at(text.bytes().length).refusal("the text ends inside a <case>");
    }
  }

  private static SourceFile operand(Matcher piece, Place place, Function<String, SourceFile> load) {
    Matcher file = FILE.matcher(String.valueOf(piece.group("attributes")));
    if (file.find()) {
      return load.apply(
          new File(new File(place.source().name()).getParent(), file.group(1)).getPath());
    }
    if (piece.group("text") == null && !piece.group().endsWith("/>")) {
      throw place.refusal("<" + piece.group("operand") + "> is never closed");
    }
    String wkt = Objects.requireNonNullElse(piece.group("text"), "");
    return SourceFile.within(
        place, wkt.replaceAll("(?s)<!--.*?-->|<!\\[CDATA\\[|]]>|&#(?:9|1[03]|x0?[9ADad]);", " "));
  }

  /** A point or a line keeps its place as an operand, whose intersection with anything is 0. */
  private static void add(SourceFile operand, ShapeCollector shapes) {
    int before = shapes.openCase().size();
    int geometries = new WktReader(operand, shapes).read();
    if (geometries > 1) {
      throw operand.at(0).refusal("an operand is one geometry, and this has " + geometries);
    }
    if (shapes.openCase().size() < before + geometries) {
      shapes.endShape();
    }
  }
}
