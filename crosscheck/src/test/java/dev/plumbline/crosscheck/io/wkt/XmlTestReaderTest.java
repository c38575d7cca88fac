package dev.plumbline.crosscheck.io.wkt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.io.Inputs;
import dev.plumbline.crosscheck.io.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** BIG has an area of 8, and SMALL lies in it with 2. */
class XmlTestReaderTest {
  private static final String BIG = "POLYGON ((0 0, 4 0, 0 4, 0 0))";
  private static final String SMALL = "POLYGON ((0 0, 2 0,~ 0 2, 0 0))";
  private static final String HEX =
      "00000000030000000100000003"
          + "%1$s%1$s%2$s%1$s%1$s%2$s".formatted("0".repeat(16), "4010" + "0".repeat(12));

  @TempDir private Path folder;

  private static Solved solve(String xml) {
    return Solved.solve(
        xml.replace("BIG", BIG).replace("SMALL", SMALL).replace("HEX", HEX), "--op difference");
  }

  @Inputs(
      """
      <run><case><a>BIG</a><b>SMALL</b><test><op name="union">BIG</op></test></case></run> @ 6
      <?xml version="1.0"?>~<run><precisionModel type="FLOATING"/><case id="1"><b>SMALL</b><a>~HEX~</a></case></run> @ 6
      <case><desc>see <a href="x">this</a></desc><a><![CDATA[BIG]]></a><!-- <b>BIG</b> --></case> @ 8
      <!-- <case><a>BIG</a></case> --><case><a>SMALL<!-- 1 --></a><b/></case> @ 2
      <case><a>BIG</a><b>SMALL</b></case>~<case><a>SMALL</a><b>BIG</b></case> @ 6~0
      """)
  void readsACaseOfEachAAndB(String xml, String values) {
    solve(xml).gives(values.replace('~', '\n'));
  }

  @Inputs(
      """
      <case><a>LINESTRING (0 0, 1 1)</a><b>BIG</b></case> @ 0 @ 1 line
      <run><precisionModel scale="1.0"/><case><a>BIG</a></case></run> @ 8 @ precisionModel is not applied
      """)
  void saysWhatItLeavesOut(String xml, String value, String warning) {
    solve(xml).givesWithWarning(value, warning);
  }

  @Inputs(
      """
      <run><case><a>BIG</a>~<b>BIG</b> @ the text ends inside a <case>
      <run><case><a>BIG</a>~<b>BIG</case></run> @ -:2: <b> is never closed
      <run><case><a>BIG</a><a>BIG</a></case></run> @ has one <a>
      <run><case><a>BIG BIG</a></case></run> @ one geometry
      <case><a>BIG</a></case>~<case><a>POLYGON ((0 0, 2 2, 2 0, 0 2))</a></case> @ -:2: case 2, shape 1
      <!DOCTYPE run [<!ENTITY e SYSTEM "a.wkt">]><run><case><a>&e;</a></case></run> @ found '&e'
      """)
  void refuses(String xml, String message) {
    solve(xml).isRefused(message);
  }

  @Test
  void findsAnOperandsFileBesideTheTest() throws IOException {
    Files.writeString(folder.resolve("a.wkt"), "\ufeff" + BIG);
    Path test = Files.writeString(folder.resolve("t.xml"), "<case><a file='../x/a.wkt'/></case>");
    assertThat(Run.of("solve", test)).isEqualTo(new Run(0, "8\n", ""));
  }
}
