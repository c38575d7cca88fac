package dev.plumbline.crosscheck.solver.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a case is written for a program, and read back. Contest text has many forms and a program
 * reads one, so a polygon that has been shrunk to a triangle must keep its vertex count.
 *
 * @param name the one on the command line, or that of a template of the user's
 */
public record InputLayout(String name, LayoutForm form) {
  private static final String OWN = "template";
  private static final Template ROWS = Template.parse("{n}\n{points}");

  public static final InputLayout BOXES = new InputLayout("boxes", new LayoutForm.BoxRows(ROWS));
  public static final InputLayout TRIANGLES = rings("triangles", ROWS, OptionalInt.of(3));
  public static final InputLayout QUADS = rings("quads", ROWS, OptionalInt.of(4));
  public static final InputLayout COUNTED =
      rings("counted", Template.parse("{n}\n{counted}"), OptionalInt.empty());
  public static final InputLayout WKT =
      new InputLayout("wkt", new LayoutForm.Geometries(Notation.WKT));
  public static final InputLayout GEOJSON =
      new InputLayout("geojson", new LayoutForm.Geometries(Notation.GEOJSON));

  /** The first of the contest format's forms that holds the case. */
  public static final InputLayout CONTEST = new InputLayout("contest", COUNTED.form);

  /** Those that have a name on the command line. */
  public static final List<InputLayout> NAMED =
      List.of(CONTEST, BOXES, TRIANGLES, QUADS, COUNTED, WKT, GEOJSON);

  /** GDAL silently splits a WKT number of more characters in two. */
  private static final int LONGEST_NUMBER = 63;

  private static InputLayout rings(String name, Template template, OptionalInt corners) {
    return new InputLayout(name, new LayoutForm.Rings(template, corners, OptionalInt.empty()));
  }

  /** The layout of a template, whose shapes are rotated boxes or else rings. */
  public static InputLayout of(Template template, boolean boxes) {
    return boxes
        ? new InputLayout(OWN, new LayoutForm.BoxRows(template))
        : rings(OWN, template, OptionalInt.empty());
  }

  /** Its template, unless it is WKT or GeoJSON. */
  public Optional<Template> template() {
    return Optional.ofNullable(form.template());
  }

  /** The template without which its files cannot be read. */
  public Optional<Template> ownTemplate() {
    return template().filter(any -> name.equals(OWN));
  }

  /** The same shapes in another template. */
  public InputLayout with(Template other) {
    return of(other, takesBoxes());
  }

  private boolean takesBoxes() {
    return form instanceof LayoutForm.BoxRows;
  }

  /** Whether it has a way to write holes, and shapes of several polygons. */
  public boolean holdsAnyShape() {
    return form instanceof LayoutForm.Geometries;
  }

  /** Whether the case can be written so. */
  public boolean holds(Case input) {
    return form.holds(input);
  }

  /** Refuses a case that cannot, with the option that would help. */
  public void require(Case input) {
    if (holds(input)) {
      return;
    }
    if (takesBoxes()) {
      throw new Refusal(
          "the command takes boxes, and these shapes are none; read them with --rbox");
    }
    throw new Refusal(
        ownTemplate()
            .map(own -> "the template " + own + " cannot hold these shapes")
            .orElse(
                "the command's input format cannot hold these shapes; use --command-input wkt"));
  }

  /** The layout for this case, and for whatever is shrunk from it. */
  public InputLayout settledBy(Case input) {
    if (name.equals(OWN) && form instanceof LayoutForm.Rings rings && holds(input)) {
      return new InputLayout(OWN, rings.settledBy(input));
    }
    return settled(input);
  }

  /** The form that {@link #CONTEST} takes for this case. */
  private InputLayout settled(Case input) {
    if (!equals(CONTEST)) {
      return this;
    }
    return Stream.of(input.shapes().isEmpty() ? TRIANGLES : BOXES, TRIANGLES, QUADS)
        .filter(layout -> layout.holds(input))
        .findFirst()
        .orElse(COUNTED);
  }

  /**
   * The layout for a file that must read back as this case: this one if it can, and else WKT. A
   * collection cannot, since it is read as one shape. Boxes stay boxes.
   */
  public InputLayout orWkt(Case input) {
    if (input instanceof BoxCase) {
      return takesBoxes() ? this : BOXES;
    }
    return !equals(GEOJSON) && holds(input) ? this : WKT;
  }

  /** The text of a case that this layout holds. */
  public String write(Case input) {
    return write(input, Numbers::exact);
  }

  /** The same with numbers in any digits. */
  public String write(Case input, Function<BigFraction, String> number) {
    return settled(input).form.write(input, number);
  }

  /**
   * The case in a text that it has written.
   *
   * @throws Refusal if in its digits that is no valid case
   */
  public Case read(String text, ReadOptions options) {
    return new CaseReader(options.withTemplate(form.template()))
        .read(name, text.getBytes(UTF_8))
        .single();
  }

  /**
   * What a program gets, on one line if it streams. A box's corners are no decimals, so they go as
   * doubles.
   */
  public String forProgram(Case input, boolean streams) {
    Case sent =
        input instanceof BoxCase && !settled(input).takesBoxes() ? input.asDoubles() : input;
    if (!streams) {
      return write(sent, this::forProgram);
    }
    String text =
        equals(WKT) ? CaseWriter.wktLine(sent, this::forProgram) : write(sent, this::forProgram);
    return text.strip().replace('\n', ' ') + "\n";
  }

  /**
   * A number as a program gets it: with every digit, unless it is a double that would then be too
   * long for a geometry library. Its shortest text gives that library the same double.
   */
  private String forProgram(BigFraction number) {
    String exact = Numbers.exact(number);
    if (!holdsAnyShape() || exact.length() <= LONGEST_NUMBER || exact.contains("/")) {
      return exact;
    }
    double nearest = Double.parseDouble(exact);
    boolean isDouble =
        Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(new BigDecimal(exact)) == 0;
    return isDouble ? Numbers.shortest(nearest) : exact;
  }

  /** The options that ask for it, unless any case that it holds would come to it anyway. */
  public List<String> arguments() {
    if (name.equals(OWN)) {
      return List.of("--template", String.valueOf(form.template()));
    }
    return equals(COUNTED) || holdsAnyShape() ? List.of("--command-input", name) : List.of();
  }

  /** The further options that a stored case needs, whose file has another layout. */
  public List<String> argumentsBeside(InputLayout file) {
    return equals(QUADS) && !equals(file) ? List.of("--command-input", name) : List.of();
  }

  /** For a file's name, with the dot. */
  public String extension() {
    return equals(WKT) ? ".wkt" : ".txt";
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name;
  }
}
