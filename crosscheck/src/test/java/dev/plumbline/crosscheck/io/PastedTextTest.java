package dev.plumbline.crosscheck.io;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Text that has no file name, and has some of its surroundings still on it. */
class PastedTextTest {
  private static final String WKT = "POLYGON ((0 0, 4 0, 0 4, 0 0))";
  private static final String HEX =
      "000000000300000001"
          + "00000003"
          + "%1$s%1$s%2$s%1$s%1$s%2$s".formatted("0".repeat(16), "4010" + "0".repeat(12));

  private static Solved solve(String text, String options) {
    return Solved.solve(text.replace("<wkt>", WKT).replace("<hex>", HEX), options);
  }

  @Inputs(
      """
      A: <wkt>~B: <wkt> @ --op depth @ 2
      A:~<wkt>~B:~<hex> @ --op depth @ 2
      a = "<wkt>";~b="SRID=4326;<wkt>"; @ --op depth @ 2
      ```wkt~<wkt>~<wkt>~``` @ --op depth @ 2
      1\t<hex>~2\t<hex>~\\. @ --op depth @ 2
      1\t\\\\x<hex>~2\t\\\\x<hex> @ --op depth @ 2
      <wkt>\t1\tfirst~<wkt>\t2\tsecond @ --op depth @ 2
      "<wkt>",1~"<wkt>",2 @ --op depth @ 2
      <hex>,1~<hex>,2 @ --op depth @ 2
      A: <wkt>~area: 8 @@ 8
      <wkt>, <wkt>; # both @ --op depth @ 2
      <wkt>; # one~<wkt>,~<wkt> @ --op depth @ 3
      geom~------~ <hex>~ ~ <hex>~(3 Zeilen) @ --op depth @ 2
      geom~<hex>~<hex> @ --op depth @ 2
      geom | id~-----+---~ <hex> | 1~ <hex> | 2~(2 rows) @ --op depth @ 2
      | id | wkt |~|---|:---:|~| 1 | <wkt> |~| 2 | <wkt> | @ --op depth @ 2
      x1,y1,x2,y2,x3,y3,x4,y4~0,0,4,0,0,4,\\N,\\N @@ 8
      st_astext~---------~ <wkt>~ <wkt>~(2 rows) @ --op depth @ 2
      0\t0\t4 000\t0\t0\t4 000 @ --format tsv @ 8000000
      """)
  void reads(String text, String options, String value) {
    solve(text, options).gives(value);
  }

  @Inputs(
      """
      0\t0\t4 000\t0\t0\t4 000 @@ two readings fit...--format tsv...--format contest
      0\t0\t4\u00a0000\t0\t0\t4\u00a0000 @@ two readings fit
      <wkt>; POLYGN ((0 0, 9 0, 0 9)) @@ found 'POLYGN'
      <hex>~F<hex>~<hex> @@ expected a geometry
      <hex>~1<hex>~1<hex> @@ expected a geometry
      <hex>~010300 @@ expected a geometry
      <wkt>~POLYG @@ expected a geometry
      <hex>,F<hex> @@ expected a geometry
      """)
  void refuses(String text, String options, String message) {
    solve(text, options).isRefused(message);
  }

  @Test
  void skipsTheNullsOfADatabase() {
    for (String text : List.of("\\N~<hex>", "<hex>~\\N", "\\N~<wkt>", "1\t\\N~2\t<hex>")) {
      solve(text, "--op intersection").givesWithWarning("8", "1 record without geometry");
    }
  }

  @Test
  void warnsOfACommentThatOrdersTheColumnsOtherwise() {
    solve("# x1 x2 x3 y1 y2 y3~0 4 0 0 0 4", "").givesWithWarning("0", "read as x y pairs");
    solve("# x1 y1 x2 y2 x3 y3~0 0 4 0 0 4", "").gives("8");
  }

  @Test
  void warnsOfColumnNumbersThatPassForAShape() {
    solve("0,1,2,3,4,5~0,0,4,0,0,4", "--op intersection")
        .givesWithWarning("0", "numbers the columns");
  }

  @Test
  void readsAColumnOfPsqlUnderAnyNameAndAsGeoJson() {
    String json = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0],[0,4],[0,0]]]}";
    solve("  g~-----~ <wkt>~(1 row)", "").gives("8");
    solve(" st_asgeojson~-----~ " + json + "~ " + json + "~(2 rows)~", "").gives("8");
    solve(" st_asgeojson~-----~ " + json + "~ {\"type\":~", "").isRefused("-:4:");
    for (String text : List.of(json + "~\\N", "\\N~" + json)) {
      solve(text, "--op intersection").givesWithWarning("8", "1 record without geometry");
    }
  }
}
