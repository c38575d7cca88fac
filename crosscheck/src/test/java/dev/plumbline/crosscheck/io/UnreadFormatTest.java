package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnreadFormatTest {
  @Inputs(
      """
      SQLite format 3\\0\\20\\0 @ GeoPackage @ ogr2ogr
      PK\\3\\4\\24\\0\\0\\0roads.shp @ zip archive @ unpack
      PK\\3\\4\\24\\0\\0\\0doc.kml @ zipped KML @ ogr2ogr
      PK\\3\\4\\24\\0\\0\\0[Content_Types].xml @ workbook @ CSV
      \\37\\213\\10\\0 @ gzip @ gunzip
      \\3\\174\\1\\2\\1\\0\\0\\0 @ attribute table @ .shp
      <?xml version="1.0"?>\\n<kml><coordinates>0,0 4,0 0,4</coordinates></kml> @ KML @ ogr2ogr
      <svg viewBox="0 0 9 9"><polygon points="0,0 4,0 0,4"/></svg> @ SVG @ as a list
      ply\\nformat ascii 1.0\\nelement vertex 3\\nend_header\\n0 0 0 @ PLY @ meshio
      ply\\r\\nformat binary_little_endian 1.0\\r\\nend_header\\r\\n\\0\\0 @ PLY @ meshio
      # a\\nOFF\\n3 1 0\\n0 0 0\\n4 0 0\\n0 4 0\\n3 0 1 2 @ OFF @ meshio
      {"type": "Topology", "arcs": []} @ TopoJSON @ ogr2ogr
      {"images": [{"id": 1}], "annotations": [{"segmentation": [[0, 0, 4, 0, 0, 4]]}]} @ COCO @ jq
      [{"segmentation": [[0, 0, 4, 0, 0, 4]], "bbox": [0, 0, 4, 4]}] @ COCO @ jq
      """)
  void namesTheFormatAndAWayOut(String start, String format, String way) {
    for (String name : List.of("a", "a.json", "a.obj", "a.stl")) {
      assertThatThrownBy(() -> read(name, start.translateEscapes().getBytes(ISO_8859_1)))
          .hasMessageContainingAll(name + ": is ", format, "not read", way);
    }
  }

  @Test
  void seesThroughAWideEncoding() {
    assertThatThrownBy(() -> read("a", "<kml></kml>".getBytes(UTF_16))).hasMessageContaining("KML");
  }

  private static void read(String name, byte[] bytes) {
    new CaseReader(ReadOptions.DEFAULT).read(name, bytes);
  }
}
