package dev.plumbline.crosscheck.io.wkt;

import static dev.plumbline.crosscheck.io.Solved.solve;

import dev.plumbline.crosscheck.io.Inputs;
import org.junit.jupiter.api.Test;

class WktReaderTest {
  @Inputs(
      """
      polygon((0 0,4 0,0 4)) @@ 8
      # a comment~POLYGON (~(0 0, 4 0, # another~0 4, 0 0)) @@ 8
      SRID=4326;POLYGONM((0 0 NaN,4 0 1,0 4 2)) @@ 8
      POLYGON ZM ((0 0 1 2,4 0 1 2,0 4 1 2)) @@ 8
      POLYGON ((0 0 1,4 0 1,0 4 1)) @@ 8
      POLYGON ((0 0,4 0,4 4,0 4),(1 1,2 1,2 2,1 2)) @@ 15
      TIN Z (((0 0 0,4 0 0,0 4 0)),((4 4 0,4 0 0,0 4 0))) @@ 16
      MULTIPOLYGON (EMPTY,((0 0,4 0,0 4)),((0 0,4 0,4 4))) @ --op depth @ 1
      GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (TRIANGLE ((0 0,4 0,0 4))),POLYGON EMPTY) @@ 8
      "POLYGON ((0 0,4 0,0 4))",~"POLYGON ((0 0,4 0,4 4))"; @ --op intersection @ 4
      POLYGON ((0 0,4 0,0 4)) POLYGON EMPTY @ --op intersection @ 0
      MULTISURFACE Z (((0 0 1,4 0 1,0 4 1)),POLYGON Z ((0 0 1,-4 0 1,0 4 1))) @@ 16
      MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0,4 0),(4 0,4 4,0 4,0 0)),(1 1,2 1,2 2,1 2))) @@ 15
      POLYGON ((0 0,4 0,0 4)) MULTISURFACE EMPTY @ --op intersection @ 0
      POLYGON ((0 0,1/3 0,0 0x1.8p2)) @@ 1
      """)
  void reads(String text, String options, String area) {
    solve(text, options).gives(area);
  }

  @Inputs(
      """
      POLYGON ((0 0,4 0,0 4)~ @@ -:1: expected ',' or ')', but the text ends
      POLYGON ((0 0,4 0,0 4))~POLYGN ((0 0,4 0,0 4)) @@ -:2: expected a geometry...'POLYGN'
      POLYGON ((0 0,4 0,0 4))) @ --format wkt @ but found ')'
      POLYGON (0 0,4 0,0 4) @@ expected '(', but found '0'
      POLYGON ((0 0,4 0 4 4,0 4)) @@ 4 numbers where 2 are due
      POLYGON ((0 0 4 0,4 4 0 4)) @@ are commas missing?
      POLYGON ((0,5 0,5, 4,5 0,5, 0,5 4,5)) @@ a point has only one number
      POLYGON Z ((0 0,4 0,0 4)) @@ 2 numbers where 3 are due
      POLYGON ((0 0,inf 0,0 4)) @@ 'inf' is not a number
      CURVEPOLYGON (CIRCULARSTRING (0 0,2 0,0 0)) @@ a ring has arcs
      MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0,2 0),CIRCULARSTRING (2 0,1 1,0 0)))) @@ has arcs
      CURVEPOLYGON (COMPOUNDCURVE (COMPOUNDCURVE ((0 0,2 0,0 2)))) @@ cannot be a ring
      POLYGON ((0 0,4 0,0 4)) @ --project xz @ --project is for OBJ and STL
      """)
  void refuses(String text, String options, String message) {
    solve(text, options).isRefused(message);
  }

  @Inputs(
      """
      MULTIPOINT EMPTY @ 1 point
      MULTILINESTRING Z EMPTY @ 1 line
      GEOMETRYCOLLECTION (MULTIPOINT EMPTY) @ 1 point
      MULTICURVE ((0 0,1 1),CIRCULARSTRING (0 0,1 1,2 0),COMPOUNDCURVE EMPTY) @ 3 lines
      010400000000000000 @ 1 point
      010500000000000000 @ 1 line
      010B00000000000000 @ 1 line
      \\N~NULL~\\. @ 2 records without geometry
      """)
  void letsNothingWithoutAreaEmptyAnIntersection(String skipped, String warning) {
    solve("POLYGON ((0 0,4 0,0 4))~" + skipped, "--op intersection").givesWithWarning("8", warning);
  }

  @Test
  void countsWhatItSkips() {
    solve(
            "MULTIPOINT (1 1,(2 2)) GEOMETRYCOLLECTION (LINESTRING (0 0,1 1),POLYGON ((0 0,4 0,0 4)))",
            "--op intersection")
        .givesWithWarning("8", "2 points, 1 line");
  }
}
