package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.Inputs;
import dev.plumbline.crosscheck.io.Solved;
import org.junit.jupiter.api.Test;

/** Every refusal that a reader's test provokes has its advice followed, by {@link Solved}. */
class AdviceTest {
  @Inputs(
      """
      0 0 6 5~2 1 9 3~1 2 3 8 @@ give --template '{corners}' @ --corners
      3~0 0 6 5~2 1 9 3~1 2 3 8 @@ give --template '{n}\\n{corners}' @ --corners
      5 5 2 2~2 1 9 3~1 2 3 8 @@ rows of four numbers...lower left corner first @ --
      0 0 0 4 0 0 0 4 0~1 1 0 5 1 0 1 5 0 @@ each line has 9 numbers @ --corners
      0 0 4 0 4 4 2 5 0 4~1 1 5 1 5 5 3 6 1 5~0 0 2 0 2 2 1 3 0 2 @@ --corners 5 @ --corners 3
      A: 0,0, 7,0, 7,2, 3,2, 3,5, 0,5~B: 6,1, 9,1, 9,4, 6,4 @@ add a header @ --corners
      {"a": [[[0,0],[4,0],[0,4]], [[6,0],[9,0],[6,4]]], "b": [[0,0],[1,0],[0,1]]} @ --list shapes @ --fill even-odd @ --list
      {"a": [[[0,0],[4,0],[0,4]], [[6,0],[9,0],[6,4]]], "b": [[0,0],[1,0],[0,1]]} @@ give --list shapes --fill even-odd or...a hole leaves @ refused
      MULTIPOLYGON (((0 0,4 0,0 4)),((5 0,7 0,5 2),(1 1,2 1,1 2))) @@ a hole leaves...lies in another polygon @ --fill
      POLYGON ((0 0,4 0,4 4,0 4),(1 1,5 1,1 2)) @@ --fill even-odd or --fill non-zero...different results @ refused
      POLYGON ((0 0,2 2,2 0,0 2))~POLYGON ((0 0,4 0,0 @@ -:1: shape 1...-:2: expected a number @ --fill
      id,a,b~1,"POLYGON ((0 0,4 0,0 4))","POLYGON ((0 0,2 2,2 0,0 2))" @@ --column 'a', --column 'b' --fill even-odd or @ refused
      a,b~c,d @ --format csv @ found no columns @ --format
      """)
  void namesOnlyWhatHelps(String text, String options, String message, String unnamed) {
    Solved solved = Solved.solve(text, options);
    solved.isRefused(message);
    assertThat(solved.run().err()).doesNotContain(unnamed);
  }

  @Test
  void rectanglesComeOutRight() {
    Solved.solve("0 0 6 5~2 1 9 3~1 2 3 8", "--template {corners}").gives("42");
  }

  @Test
  void aVerbThatTakesOneCaseIsNotToldOfSeveral() {
    String two = "2\n1\n0 0 4 0 0 4\n1\n0 0 2 0 0 2";
    assertThat(Run.withInput(two, "check", "-").err()).contains("--multi");
    assertThat(Run.withInput(two, "shrink", "-").err()).doesNotContain("--multi");
  }
}
