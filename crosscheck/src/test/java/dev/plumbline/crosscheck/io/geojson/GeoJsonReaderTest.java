package dev.plumbline.crosscheck.io.geojson;

import static dev.plumbline.crosscheck.io.Solved.solve;

import dev.plumbline.crosscheck.io.Inputs;
import org.junit.jupiter.api.Test;

class GeoJsonReaderTest {
  @Inputs(
      """
      {"type":"Polygon",RING} @@ 8
      {RING,"bbox":[0,0,4,4],"type":"Polygon"} @@ 8
      {"type":"Polygon","coordinates":[[[0,0,7],[4,0,7],[0,4,null]]]} @@ 8
      {"type":"Polygon","coordinates":[[[0,0,0.0,7],[4,0,0.0,8],[0,4,0.0,9]]]} @@ 8
      {"type":"Polygon","coordinates":[[[0,0,0,null],[4,0,0,null],[0,4]]]} @@ 8
      {"type":"Polygon","coordinates":[[[0,0,0,7],[4,0,0,8],[0,4,0,9]]]} @ --decimal-mark point @ 8
      {"type":"Polygon","coordinates":[[[-.5,0.],[+3.5,0],["-0.5",0x1p2]]]} @@ 8
      {"type":"Polygon","coordinates":[[[0,0],[0.10000000000000000001,0],[0,2]]]} @@ 0.10000000000000000001
      {"type":"MultiPolygon","coordinates":[[[[0,0],[4,0],[0,4]]],[]]} @@ 8
      {"geometries":[{"type":"Polygon",RING}],"type":"GeometryCollection"} @@ 8
      {"type":"Polygon",RING}~{"type":"Polygon",RING} @ --op depth @ 2
      [{"type":"Polygon",RING},{"type":"Polygon",RING}] @ --op depth @ 2
      """)
  void reads(String text, String options, String area) {
    solve(withRing(text), options).gives(area);
  }

  @Inputs(
      """
      {"type":"Polygon",~"coordinates":[[[0,0],[4,0] @@ -:2: the file ends inside a JSON value
      {"bbox":[0,0],~"a":[1,}],"type":"Polygon"} @@ -:2: bad JSON
      {RING} @@ has no "type"
      {"type":"Polygon"} @@ has no "coordinates"
      {"type":"Polygon",RING,RING} @@ has "coordinates" twice
      {"type":"Polygon",RING,"type":"MultiLineString"} @@ has "type" twice
      {"type":"MultiPolygon",RING} @@ expected a position [x, y], but found '0'
      {"type":"Polygon","coordinates":[[[[0,0],[4,0],[0,4]]]]} @@ expected a number, but found '['
      {"type":"Polygon","coordinates":[[[0,5,0,5],[4,5,0,5],[0,5,4,5]]]} @@ decimal commas
      {"type":"Polygon","coordinates":[[[0,0],[4,5,0],[0,4,5]]]} @@ -:1: two readings fit the ring
      {"type":"Polygon","coordinates":[[[0,0],[NaN,0],[0,4]]]} @@ 'NaN' is not a number
      {"type":"Topology","arcs":[]} @@ is TopoJSON
      {"type":"Circle",RING} @@ 'Circle' is not a GeoJSON geometry type
      {"type":"Feature","geometry":{"type":null,RING}} @@ has no "type"
      """)
  void refuses(String text, String options, String message) {
    solve(withRing(text), options).isRefused(message);
  }

  @Test
  void takesNothingFromPropertiesOrForeignMembers() {
    String feature =
        """
        {"properties": {"type": "Polygon", RING, "geometry": null, "note": "\\" # +1 [", "n": NaN},
         "coordinates": "none", "features": [{"type": "Polygon", RING}],
         "geometry": {"coordinates": [[[0, 0], [1, 0], [0, 1]]], "type": "Polygon"},
         "type": "Feature"}
        """;
    solve(withRing(feature)).gives("0.5");
  }

  @Test
  void countsWhatItSkips() {
    String objects =
        """
        {"type": "Feature", "geometry": null}
        {"type": "Feature", "geometry": {"type": null}}
        {"type": "MultiPoint", "coordinates": []}
        {"type": "MultiLineString", "coordinates": []}
        {"type": "Point", "coordinates": [1, 1]}
        {"type": "MultiLineString", "coordinates": [[[0, 0], [9, 0], [0, 9], [0, 0]], []]}
        {"type": "Polygon", RING}
        """;
    solve(withRing(objects), "--op intersection")
        .givesWithWarning("8", "2 points, 3 lines, 2 records without geometry");
  }

  private static String withRing(String text) {
    return text.replace("RING", "\"coordinates\":[[[0,0],[4,0],[0,4]]]");
  }
}
