package dev.plumbline.crosscheck.io;

import static dev.plumbline.crosscheck.io.Solved.solve;

import org.junit.jupiter.api.Test;

class SelfCrossingTest {
  @Inputs(
      """
      POLYGON EMPTY~POLYGON ((0 0,2 2,2 0,0 2)) @@ -:2: shape 2: ...(1, 1)...--fill even-odd
      POLYGON ((0 0,1 1,1 0,0 2)) @@ at about (0.66666666666666667, 0.66666666666666667);
      POLYGON ((0 0,2 2,2 0,0 2)) @ --as-float @ shape 1, rounded to floats: ...at (1, 1);
      MULTIPOLYGON (((0 0,1 0,0 1)),~((0 0,2 2,2 0,0 2))) @@ -:2: shape 1, polygon 2: ...(1, 1)
      POLYGON ((0 0,1 0,0 1),(5 5,6 5,5 6)) @@ shape 1: a hole leaves the shell
      2~0 0 1 0 1 1 0 1~0 0 2 2 2 0 0 2 @@ -:3: shape 2: ...(1, 1)
      2~0~1~0 0 2 2 2 0 0 2 @ --multi @ -:4: case 2, shape 1:
      x1,y1,x2,y2,x3,y3,x4,y4~0,0,2,2,2,0,0,2 @@ -:2: shape 1: ...(1, 1)
      {"type":"Polygon",~"coordinates":[[[0,0],[2,2],[2,0],[0,2]]]} @@ -:2: shape 1: ...(1, 1)
      """)
  void namesTheShapeAndAPoint(String text, String options, String message) {
    solve(text, options).isRefused(message);
  }

  @Inputs(
      """
      POLYGON ((0 0,2 2,2 0,0 2)) @ --fill even-odd @ 2
      1~0 0 2 2 2 0 0 2 @ --fill non-zero @ 2
      POLYGON ((0 0,4 0,4 4,0 4),(1 1,1 2,2 2,2 1)) @ --fill non-zero @ 15
      MULTIPOLYGON (((0 0,4 0,0 4)),((0 0,4 0,0 4))) @ --fill even-odd @ 8
      """)
  void fillsTheRingsOfEachPolygonAsWritten(String text, String options, String area) {
    solve(text, options).gives(area);
  }

  @Inputs(
      """
      POLYGON ((0 0,4 0,4 4,0 4),(1 1,2 1,2 2,1 2)) @ --fill even-odd @ 15 @ give different results
      POLYGON ((0 0,4 0,4 4,0 4),(1 1,2 1,2 2,1 2)) @ --fill non-zero @ 16 @ GEOS's repair gave that of even-odd
      MULTIPOLYGON (((0 0,4 0,0 4)),((5 0,7 0,5 2),(1 1,2 1,1 2))) @ --fill even-odd @ 10 @ a hole of polygon 2
      MULTIPOLYGON (((5 0,7 0,5 2),(1 1,1 2,2 1)),((0 0,4 0,0 4))) @ --fill non-zero @ 10 @ is lost under either fill rule
      """)
  void saysWhereARuleMayMislead(String text, String options, String area, String warning) {
    solve(text, options).givesWithWarning(area, warning);
  }

  @Test
  void roundsBeforeItValidates() {
    String holeJustOutside = "POLYGON ((0 0,4 0,4 4,0 4),(2 1,4.00000000000000000001 2,2 3))";
    solve(holeJustOutside).isRefused("shape 1...valid as doubles, so give --as-double");
    solve(holeJustOutside, "--as-double").gives("14");
    solve("1~0 0 1e400 0 0 1", "--as-double").isRefused("-:2: a coordinate is too large");
  }
}
