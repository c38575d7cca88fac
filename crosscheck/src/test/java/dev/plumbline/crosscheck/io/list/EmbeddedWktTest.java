package dev.plumbline.crosscheck.io.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.Inputs;
import dev.plumbline.crosscheck.io.Solved;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import org.junit.jupiter.api.Test;

/** WKT in whatever surrounds it. The two shapes overlap in an area of 2. */
class EmbeddedWktTest {
  private static Solved solve(String text) {
    return Solved.solve(
        text.replace("<a>", "POLYGON ((0 0, 4 0, 0 4, 0 0))")
            .replace("<b>", "POLYGON((0 0,2 0,0 2,0 0))"),
        "--op intersection");
  }

  @Test
  void aWktFileThatIsCutShortIsNotTakenForProse() {
    byte[] cut = "POLYGON ((0 0, 4 0, 0 4, 0 0))\ntriangle".getBytes(UTF_8);
    CaseReader reader = new CaseReader(ReadOptions.DEFAULT);
    assertThat(reader.read("log.txt", cut).single().shapes()).hasSize(1);
    assertThatThrownBy(() -> reader.read("a.wkt", cut)).hasMessageStartingWith("a.wkt:2: ");
  }

  @Inputs(
      """
      a = wkt.loads("<a>")~b = wkt.loads('<b>')~print(a.intersection(b).area) @ 'a' (1 ring...'b'...'wkt.loads'
      polygon a, b;~read_wkt("<a>", a);~// read_wkt("POLYGON EMPTY", b); 1~read_wkt("<b>", b); @ the comment
      check("<a>",~  "<b>"); @ 'check'
      String a = "<a>";~String b = "POLYGON ((0 0, 2 0, "~  + "0 2, 0 0))"; @ 'String'
      check("case", "<a>", "<b>", 1, 4, 2.0); @ '1', '4', '2.0'
      gis=# SELECT ST_Intersection('<a>',~gis(# '<b>'); @ 'SELECT'
      a <- "<a>"~b <- "<b>" @ 'a'...'b'
      a = loads(\"""~  POLYGON ((0 0, 4 0,~ 0 4, 0 0))~\""")~b = loads("<b>") @ 'loads'
      -- 2 plots~SELECT ST_Intersection(~ST_GeomFromText('<a>', 4326), -- 'POLYGON EMPTY'~'SRID=4326;<b>'::geometry); @ '4326'...'-- 2 plots'
      select '<a>'::geometry && '<b>'::geometry; @ 'select'
      INSERT INTO plots (id, name, geom) VALUES~(1, 'it''s', '<a>'),~(2, '', '<b>'); @ 'plots'
      let a: Polygon<f64> = wkt!(<a>);~let b = wkt! { <b> }; @ 'a'...'b'
      let v = [r#"<a>"#, r#"<b>"#]; @ read 2 shapes
      auto a = read(R"(<a>)");~auto b = read(R"(<b>)"); @ 'read'
      const a = read(`<a>`), b = read(`<b>`); @ 'read'
      Hi, this doesn't work for me.~<a>~and then~<b>~Thanks! (JTS 1.19) @ 'Thanks!'
      The overlay of <a> with <b> fails near (1.5, 2). @ '1.5'
      2024-05-01 10:00:00,123 ERROR a=<a>~2024-05-01 10:00:01,124 ERROR b=<b>~2024-05-01 10:00:01,125 done @ 'ERROR'
      <td><a></td><td><b></td> @ read 2 shapes
      <p>Look:</p>~<code>~<a>~<b>~</code> @ read 2 shapes
      - <a>~- <b> @ read 2 shapes
      run("select f('<a>', '<b>')") @ 'run'
      geosop -a "<a>" -b "<b>" intersection @ 'geosop'
      a = loads("<a>")~b = loads("<b>")~print(a.buffer(0).area,~  "%.2f" % b.area) @ 'a.buffer'
      {"a": "<a>", "b": "<b>", "tags": []} @ 'a'...'b'
      check("<a>", "<b>",~  1); @ 'check'
      f("<a>", "MULTIPOLYGON (("~  "(0 0, 2 0, 0 2)))") @ read 2 shapes
      f("<a>", "POLYGON ((\\n0 0, 2 0, 0 2))") @ read 2 shapes
      ["<a>", "<b>"] @ read 2 shapes
      [{"id": 1, "wkt": "<a>"}, {"id": 2, "wkt": "<b>"}] @ read 2 shapes
      """)
  void readsEachAsAShape(String text, String summary) {
    solve(text).givesWithSummary("2", summary);
  }

  @Inputs(
      """
      a = loads("<a>")~b = Polygon([(0, 0), (2, 0), (0, 2)]) @ -:2: ...nothing else is read
      a = loads("<a>")~b = [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}] @ -:2: ...nothing else is read
      a = loads("<a>")~b = loads("POLYGN ((0 0, 2 0, 0 2))") @ -:2: ...nothing else is read
      a = loads("<a>")~b = loads("POLYGON ((0 0, " + w + " 0, 0 2))") @ -:2:
      SELECT ST_Intersection('<a>', ST_MakeEnvelope(0, 0, 1, 1)); @ 'ST_MakeEnvelope'...nothing is evaluated
      SELECT ST_Buffer('<a>', 1); @ 'ST_Buffer'...nothing is evaluated
      a = loads("<a>")~a = a.buffer(1) @ 'a.buffer'...nothing is evaluated
      a = loads("<a>")~b = Point(1, 1).buffer(1) @ nothing is evaluated
      a = loads("<a>")~b = loads("POLYGON ((" + w + "))") @ -:2:
      First <a>~and then~POLYGON ((0 0, 2 2, 2 0, 0 2)) @ -:3: shape 2
      First <a>~and then POLYGON ((0 @ -:2: ...the text ends
      First <a>~and then~0 0 2 0 0 2 @ -:
      id,a,b~1,"<a>","<b>" @ --column
      """)
  void refusesWhatItWouldLose(String text, String message) {
    solve(text).isRefused(message);
  }

  @Test
  void anEmptyPolygonInLowerCaseIsAShapeOnlyAsAWholeString() {
    solve("f('<a>', 'polygon empty')").gives("0");
    solve("f('<a>', 'is the polygon empty')").gives("8");
  }
}
