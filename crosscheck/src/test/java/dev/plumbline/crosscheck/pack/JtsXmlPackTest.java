package dev.plumbline.crosscheck.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.pack.store.JtsXmlFile;
import dev.plumbline.crosscheck.pack.store.PackFolder;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.xml.sax.InputSource;

/** The layout jts-xml, judged as JTS's test runner does: normalized, and vertex by vertex. */
class JtsXmlPackTest {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
  private static final Map<String, Integer> OPERATIONS =
      Map.of(
          "union", OverlayNG.UNION,
          "intersection", OverlayNG.INTERSECTION,
          "difference", OverlayNG.DIFFERENCE,
          "symdifference", OverlayNG.SYMDIFFERENCE);

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"union", "intersection", "difference", "xor"})
  void jtsPassesEveryCaseThatIsNotFragile(String op) throws Exception {
    Run built = pack("--op " + op + " --kind polygon --cases 30");
    assertThat(built.exit()).as(built.err()).isZero();
    Path pack = dir.resolve("pack");
    assertThat(Run.of("pack", "--verify", pack).out()).contains("30 cases", " 0 faults");
    List<String> files = new PackFolder(pack).files();
    assertThat(files).filteredOn(file -> file.endsWith(".xml")).hasSize(30);
    List<String> ordinary = files.stream().filter(file -> file.startsWith("xml/")).toList();
    assertThat(ordinary).hasSizeGreaterThan(10);
    for (String file : ordinary) {
      assertThat(jtsPasses(Files.readString(pack.resolve(file)))).as(file).isTrue();
    }
  }

  /** The hole is thinner than doubles can hold where it meets the box, so the box is left. */
  @Test
  void jtsFailsTheHairlineHole() throws Exception {
    Run built = pack("--op intersection ../examples/libraries/hairline-hole.wkt");
    assertThat(built.err()).contains("xml-fragile/ has 1 case that");
    String xml = Files.readString(dir.resolve("pack/xml-fragile/hairline-hole.xml"));
    assertThat(text(xml, "case/test/op"))
        .isEqualTo("POLYGON ((5 5, 7 5, 7 8, 5 8, 5 6.780755454945589, 5 5))");
    assertThat(jtsPasses(xml)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UNION | ((4 0, 8 0, 4 4, 4 0)) | POLYGON ((0 0, 4 0, 8 0, 4 4, 0 4, 0 0))
          DIFFERENCE | ((4 2, 8 0, 8 4, 4 2)) | POLYGON ((0 0, 4 0, 4 2, 4 4, 0 4, 0 0))
          XOR | ((0 0, 4 0, 4 0, 4 4, 0 4, 0 0)) | POLYGON EMPTY
          INTERSECTION | ((5 0, 8 0, 8 4, 5 0)) | POLYGON EMPTY
          INTERSECTION | ((4 2, 8 0, 8 4, 4 2)) | POINT (4 2)
          INTERSECTION | ((4 1, 8 0, 4 3, 5 2, 4 1)) | MULTIPOINT ((4 1), (4 3))
          INTERSECTION | ((4 1, 8 0, 4 3, 4 2, 4 1)) | MULTILINESTRING ((4 1, 4 2), (4 2, 4 3))
          INTERSECTION | ((3 0, 8 0, 4 4, 5 1, 3 1, 3 0)) | \
          GEOMETRYCOLLECTION (POINT (4 4), POLYGON ((3 0, 4 0, 4 1, 3 1, 3 0)))
          """)
  void theExpectedShapeKeepsNodesAndContacts(Operation operation, String rings, String expected)
      throws Exception {
    JtsXmlFile file = file("case", SQUARE + "\nPOLYGON " + rings, operation);
    assertThat(text(file.text(), "case/test/op")).isEqualTo(expected);
    assertThat(file.fragile()).isFalse();
    assertThat(jtsPasses(file.text())).isTrue();
  }

  @Test
  void theResultIsThatOfTheDoubles() throws Exception {
    String apart =
        SQUARE + "\nPOLYGON ((4.00000000000000000001 2, 8 0, 8 4, 4.00000000000000000001 2))";
    assertThat(text(file("case", apart, Operation.INTERSECTION).text(), "case/test/op"))
        .isEqualTo("POINT (4 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ((4.000000000000001 2, 8 0, 8 4, 4.000000000000001 2)) | all but touches
          ((1 3.9999, 3 4.0001, 2 8, 1 3.9999)) | very small angle
          ((-1 1, 2 2, -1 3, -1 1)) | decides the order
          """)
  void aFragileCaseSaysWhy(String rings, String reason) throws Exception {
    JtsXmlFile file = file("case", SQUARE + "\nPOLYGON " + rings, Operation.INTERSECTION);
    assertThat(file.path()).isEqualTo("xml-fragile/case.xml");
    assertThat(text(file.text(), "case/desc")).contains(reason);
  }

  @Test
  void theToleranceShrinksWithTheCase() throws Exception {
    String tiny = "POLYGON ((0 0, 1e-30 0, 0 1e-30, 0 0))\n";
    String xml = file("case", tiny + tiny, Operation.UNION).text();
    assertThat(Double.parseDouble(text(xml, "tolerance"))).isEqualTo(8 * Math.ulp(1e-30));
  }

  @Test
  void aNameStaysText() throws Exception {
    String xml = file("<b>&]]>", SQUARE + "\n" + SQUARE, Operation.UNION).text();
    assertThat(text(xml, "case/desc")).isEqualTo("<b>&]]>");
  }

  @ParameterizedTest
  @CsvSource({
    "--op perimeter, --op perimeter gives none",
    "--op depth, --op depth gives none",
    "--op iou, --op iou gives none",
    "--shapes 3..5, which --shapes 3..5 rules out"
  })
  void whatTheFormatCannotStateIsRefused(String options, String message) {
    Run refused = pack(options);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(dir.resolve("pack")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | needs two shapes in a case, not 1
          POLYGON ((0 0, 1 1, 2 2, 0 0)) | shape 2 has no area
          MULTIPOLYGON (((0 0, 2 0, 0 2, 0 0)), ((0 0, 3 0, 0 3, 0 0))) | shape 2 is not valid
          """)
  void anInputThatALibraryNeedNotTakeIsRefused(String second, String message) throws Exception {
    Path own = Files.writeString(dir.resolve("own.wkt"), SQUARE + "\n" + second);
    Run refused = Run.of("pack", "--layout", "jts-xml", "--out", dir.resolve("pack"), own);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }

  private Run pack(String options) {
    List<Object> arguments = new ArrayList<>(List.of("pack", "--layout", "jts-xml"));
    arguments.addAll(List.of("--out", dir.resolve("pack")));
    arguments.addAll(List.of(options.split(" ")));
    return Run.of(arguments.toArray());
  }

  private static JtsXmlFile file(String name, String wkt, Operation operation) {
    return JtsXmlFile.of(name, PackNotation.WKT.read("case.in", wkt.getBytes(UTF_8)), operation);
  }

  private static boolean jtsPasses(String xml) throws Exception {
    int operation = OPERATIONS.get(text(xml, "case/test/op/@name"));
    Geometry found = OverlayNGRobust.overlay(geometry(xml, "a"), geometry(xml, "b"), operation);
    double tolerance = Double.parseDouble(text(xml, "tolerance"));
    return found.norm().equalsExact(geometry(xml, "test/op").norm(), tolerance);
  }

  private static Geometry geometry(String xml, String path) throws Exception {
    return new WKTReader().read(text(xml, "case/" + path));
  }

  private static String text(String xml, String path) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate("/run/" + path, new InputSource(new StringReader(xml)));
  }
}
