package dev.plumbline.crosscheck.io.mesh;

import dev.plumbline.crosscheck.io.mesh.MeshFace.Vertex;
import dev.plumbline.crosscheck.io.reader.Projection;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the faces of a Wavefront OBJ mesh. */
public final class ObjReader {
  /** Statements about looks, grouping and the form of curves, which are skipped without a word. */
  private static final Set<String> IGNORED =
      Set.of(
          "vt",
          "vn",
          "vp",
          "vc",
          "o",
          "g",
          "s",
          "mg",
          "mtllib",
          "usemtl",
          "maplib",
          "usemap",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "shadow_obj",
          "trace_obj",
          "cstype",
          "deg",
          "bmat",
          "step",
          "parm",
          "end",
          "curv2",
          "ctech",
          "stech");

  /** Statements that bring surface which is not read, so that no area without it would be right. */
  private static final Set<String> UNREAD = Set.of("surf", "call");

  /** What is left of a damaged vertex or face starts with a number, or has one joined to it. */
  private static final Pattern STATEMENT = Pattern.compile("(?![vf]\\d)[a-z]\\w*");

  private final SourceFile text;
  private final Cursor cursor;
  private final Projection projection;
  private final ShapeCollector shapes;
  private final List<Vertex> vertices = new ArrayList<>();
  private @Nullable Place firstUnknown;
  private String unknown = "";

  public ObjReader(SourceFile text, Projection projection, ShapeCollector shapes) {
    this.projection = projection;
    this.shapes = shapes;
    this.text = text;
    cursor = new Cursor(text, "\\");
  }

  public void read() {
    while (cursor.peek() != Cursor.END) {
      Place place = cursor.place();
      String keyword = cursor.word().toLowerCase(Locale.ROOT);
      switch (keyword) {
        case "v" -> vertex(place);
        case "f", "fo" -> face(place);
        case "l", "curv" -> skip(Skipped.LINE);
        case "p" -> skip(Skipped.POINT);
        default -> ignore(keyword, place);
      }
    }
    if (firstUnknown != null) {
      if (vertices.isEmpty()) {
        throw noStatement(unknown, firstUnknown);
      }
      shapes.warn("skipped unknown statements, such as " + SourceFile.quote(unknown));
    }
  }

  /** Whether the statement goes on: on this line, or on the next after a backslash. */
  private boolean hasArgument() {
    if (cursor.skipBlanks()) {
      return false;
    }
    cursor.take('\\');
    return cursor.atWord();
  }

  /** A weight or a colour may follow the coordinates. */
  private void vertex(Place place) {
    List<Number> numbers = new ArrayList<>();
    while (hasArgument()) {
      numbers.add(cursor.number());
    }
    if (numbers.size() < 3) {
      throw place.refusal("a vertex needs x, y and z");
    }
    Point projected =
        shapes.point(numbers.get(projection.across()), numbers.get(projection.up()), place);
    vertices.add(new Vertex(projected, numbers.get(projection.depth()).doubleValue()));
  }

  private void face(Place place) {
    List<Vertex> face = new ArrayList<>();
    while (hasArgument()) {
      face.add(corner(cursor.word(), place));
    }
    if (face.size() < 3) {
      throw place.refusal("a face needs three vertices or more");
    }
    MeshFace.add(face, place, shapes);
  }

  /** The vertex of v, v/vt, v//vn or v/vt/vn. A negative index counts back from the latest. */
  private Vertex corner(String word, Place place) {
    int slash = word.indexOf('/');
    long number;
    try {
      number = Long.parseLong(word, 0, slash < 0 ? word.length() : slash, 10);
    } catch (NumberFormatException e) {
      throw place.refusal(SourceFile.quote(word) + " is not a vertex's index");
    }
    long index = number < 0 ? vertices.size() + number : number - 1;
    if (index < 0 || index >= vertices.size()) {
      throw place.refusal(
          "there is no vertex "
              + number
              + " among the "
              + vertices.size()
              + " before this face, counted from 1");
    }
    return vertices.get((int) index);
  }

  private void skip(Skipped kind) {
    int arguments = 0;
    for (; hasArgument(); arguments++) {
      cursor.word();
    }
    for (int i = 0; i < (kind == Skipped.POINT ? arguments : 1); i++) {
      shapes.skipShape(kind);
    }
  }

  private void ignore(String keyword, Place place) {
    if (!IGNORED.contains(keyword)) {
      if (UNREAD.contains(keyword) || !STATEMENT.matcher(keyword).matches()) {
        throw noStatement(keyword.isEmpty() ? "\\" : keyword, place);
      }
      if (firstUnknown == null) {
        firstUnknown = place;
        unknown = keyword;
      }
    }
    // A name may end in a backslash as well, and must not swallow a vertex or a face.
    boolean continued = skipLine();
    while (continued && !cursor.peekWord().matches("[vfVF]")) {
      continued = skipLine();
    }
  }

  /** Moves to the end of the line, and tells whether it ends in a backslash. */
  private boolean skipLine() {
    int start = cursor.position();
    cursor.skipLine();
    return text.text(start, cursor.position()).stripTrailing().endsWith("\\");
  }

  private static Refusal noStatement(String word, Place place) {
    return place.refusal(SourceFile.quote(word) + " is no statement of a polygon mesh in OBJ");
  }
}
