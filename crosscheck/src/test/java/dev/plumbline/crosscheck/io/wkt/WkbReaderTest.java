package dev.plumbline.crosscheck.io.wkt;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.exact.Shape;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WkbReaderTest {
  private static final String TRIANGLE = "POLYGON ((0 0, 4 0, 0 4, 0 0))";

  @ParameterizedTest
  @CsvSource({"2, 1, false", "2, 2, true", "3, 1, true", "3, 2, false"})
  void readsWhatJtsWrites(int dimensions, int order, boolean srid) throws ParseException {
    String wkt =
        "GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (0 0, 9 9),"
            + " MULTIPOLYGON Z (((0 0 1, 4 0 1, 4 4 1, 0 4 1, 0 0 1), (1 1 1, 2 1 1, 1 3 1, 1 1 1))))";
    solve(hex(wkt, new WKBWriter(dimensions, order, srid)))
        .givesWithWarning("15", "1 point, 1 line");
  }

  @ParameterizedTest
  @CsvSource({"17, 0", "1003, 1", "2003, 1", "3017, 2", "1073741827, 1"})
  void readsIsoCodesAndMeasures(int type, int extra) {
    ByteBuffer wkb = ByteBuffer.allocate(13 + 24 * (2 + extra)).put((byte) 0);
    wkb.putInt(type).putInt(1).putInt(3);
    for (int corner = 0; corner < 3; corner++) {
      wkb.putDouble(corner == 1 ? 4 : 0).putDouble(corner == 2 ? 4 : 0);
      for (int i = 0; i < extra; i++) {
        wkb.putDouble(Double.NaN);
      }
    }
    solve("\\x" + WKBWriter.toHex(wkb.array())).gives("8");
  }

  @Test
  void keepsTheBits() throws ParseException {
    String hex = hex("POLYGON ((0.1 0, 4 1e-320, 0 4, 0.1 0))", new WKBWriter());
    assertThat(CaseReader.parse(hex).shapes())
        .containsExactly(Shape.triangle(0.1, 0, 4, 1e-320, 0, 4));
  }

  @Test
  void isFoundInATable() throws ParseException {
    solve("id,geom~1," + hex(TRIANGLE, new WKBWriter())).gives("8");
  }

  @Test
  void readsCurvedTypesThatAreStraight() throws ParseException {
    WKBWriter writer = new WKBWriter();
    String surface = "000000000C00000001" + "000000000A00000001" + "000000000900000002";
    String first = hex("LINESTRING (0 0, 4 0)", writer);
    String second = hex("LINESTRING (4 0, 0 4, 0 0)", writer);
    solve(surface + first + second).gives("8");
    solve(surface + first + "0000000008" + second.substring(10)).isRefused("a ring has arcs");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void readsABinaryFileOfSeveral(int order, boolean srid) throws ParseException {
    String hex = hex(TRIANGLE, new WKBWriter(2, order, srid));
    Shape triangle = Shape.triangle(0, 0, 4, 0, 0, 4);
    CaseReader reader = new CaseReader(ReadOptions.DEFAULT);
    assertThat(reader.read("a", WKBReader.hexToBytes(hex + hex + "0A")).single().shapes())
        .containsExactly(triangle, triangle);
    assertThatThrownBy(() -> reader.read("a", WKBReader.hexToBytes(hex + "0103000000FFFFFF7F")))
        .hasMessage("a: the WKB ends too soon");
  }

  @Test
  void refusesDamage() throws ParseException {
    String hex = hex(TRIANGLE, new WKBWriter());
    solve(hex.substring(0, hex.length() - 2)).isRefused("-:1: the WKB ends too soon");
    solve(hex + "00").isRefused("1 byte too many");
    solve(hex + "0").isRefused("pairs of hex digits");
    solve(hex.replace("4010", "7FF0")).isRefused("infinite or NaN");
    solve("01030000000100000000943577").isRefused("the WKB ends too soon");
  }

  private static String hex(String wkt, WKBWriter writer) throws ParseException {
    Geometry geometry = new WKTReader().read(wkt);
    geometry.setSRID(4326);
    return WKBWriter.toHex(writer.write(geometry));
  }
}
