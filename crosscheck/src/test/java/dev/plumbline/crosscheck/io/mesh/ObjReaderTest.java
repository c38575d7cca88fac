package dev.plumbline.crosscheck.io.mesh;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.Inputs;
import org.junit.jupiter.api.Test;

class ObjReaderTest {
  @Inputs(
      """
      v 0 0 0~v 4 0 0~v 0 2 1~f 1 2 3 @@ 4
      v 0 0 0~v 4 0 0~v 0 2 1~f 1 2 3 @ --project xz @ 2
      v 0 0 0~v 4 0 3~v 0 2 1~f 1 2 3 @ --project yz @ 3
      o a~v 0 0 0 1~v 4 0 0 1 0 0~v 0 2 0~vt 0 0~vn 0 0 1~s off~f 1/1 2//1 -1/1/1 # a face @@ 4
      v 0 0 0~v 2 0 0~v 2 2 0~v 0 2 0~f 1 2 \\~ 3 4 @@ 4
      v 0 0 0~v 4 0 0~v 0 2 0~vn 0 \\~ 0 \\~ 1~g a \\~ b~f 1 2 3 @@ 4
      v 0 0 0~v 4 0 0~v 0 2 0~mtllib C:\\a\\~f 1 2 3 @@ 4
      """)
  void reads(String text, String options, String area) {
    solve(text, options).gives(area);
  }

  @Inputs(
      """
      v 0 0 0~v 4 0 0~f 1 2 3 @@ -:3: there is no vertex 3
      v 0 0 0~v 4 0 0~v 0 2 0~f 0 1 2 @@ there is no vertex 0
      v 0 0 0~v 4 0 0~v 0 2 0~f -4 1 2 @@ there is no vertex -4
      v 0 0 0~v 4 0 0~v 0 2 0~f 1 2 @@ a face needs three vertices
      v 0 0 0~v 4 0 0~v 0 2 0~f 1 2 3.5 @@ '3.5' is not a vertex's index
      v 0 0~v 4 0 0 @@ -:1: a vertex needs x, y and z
      v 0,5 0 0 @@ write decimals with a point
      v 0 0 0~v 4 0~ 0~v 0 2 0 @@ a vertex needs x, y and z
      v 0 0 0~v4 0 0 @@ -:2: 'v4' is no statement
      v 0 0 0~f 1 1 1~ 1 @@ -:3: '1' is no statement
      some words @ --format obj @ 'some' is no statement
      v 0 0 0~v 2 2.001 3~v 2 2 0~v 0 0.001 2~f 1 2 3 4 @@ shape 1
      v 0 0 0~surf 0 1 0 1 1 @@ -:2: 'surf' is no statement
      v 0 0 0~v 2 2 0~v 2 0 0~v 0 2 0~f 1 2 3 4 @@ -:5: shape 1...(1, 1)
      """)
  void refuses(String text, String options, String message) {
    solve(text, options).isRefused(message);
  }

  @Test
  void doesNotFanAcrossADent() {
    solve("v 0 0 0~v 2 1 0~v 4 0 0~v 2 4 0~f 1 2 3 4").gives("6");
  }

  @Test
  void fansAWarpedFaceThatFoldsOverInProjection() {
    solve("v 0 0 0~v 1 0 9~v 0 2 0~v 2 2 -30~f 1 2 3 4", "--op depth --fraction").gives("9/7");
  }

  /** A wall shaped like a U, whose vertices stray from its plane by their last digit. */
  @Test
  void cutsUpAnUprightFaceInItsOwnPlane() {
    String wall =
        "v 0 0 0~v 5 5 0~v 5 5 3~v 4 4.001 3~v 4 4.001 1~v 1 0.999 1~v 1 0.999 3~v 0 0 3~f 1 2 3 4 5 6 7 8";
    assertThat(Double.parseDouble(solve(wall).run().out())).isStrictlyBetween(0.0, 0.01);
    solve(wall, "--project xz").gives("9");
  }

  @Test
  void skipsUnknownStatementsAndCurves() {
    solve("colour red~v 0 0 0~v 4 0 0~v 0 2 0~ext 1 \\~ 2~f 1 2 3")
        .givesWithWarning("4", "unknown statements, such as 'colour'");
    solve("v 0 0 0~v 4 0 0~v 0 2 0~cstype bspline~deg 2~curv 0 1 1 2 3~parm u 0 1~end~f 1 2 3")
        .givesWithWarning("4", "1 line");
  }

  @Test
  void countsWhatItSkips() {
    solve("v 0 0 0~v 4 0 0~v 0 2 0~p 1 2~l 1 2 3~f 1 2 3")
        .givesWithWarning("4", "2 points, 1 line");
  }
}
