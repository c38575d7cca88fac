package dev.plumbline.crosscheck.explain.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.CaseReader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each kind of degeneracy, with a margin that can be worked out by hand. */
class DegeneracyFinderTest {
  private static List<String> degeneracies(String text) {
    return DegeneracyFinder.of(new Figure(CaseReader.parse(text))).stream()
        .map(found -> found.description() + ": " + found.margin(Corner::written))
        .toList();
  }

  @Test
  void findsNoneInGeneralPosition() {
    assertThat(degeneracies("2  0 0 7 1 2 5  1 3 6 -1 5 6")).isEmpty();
  }

  @Test
  void putsTheClosestFirstAndMeasuresBelowWhatADoubleCouldTell() {
    assertThat(degeneracies("2  0 1 9 1 4 -5  3 1.00000000000000000002 3.000001 6 8 5"))
        .containsExactly("vertex 2a on edge 1a-1b: 2E-20", "edge 2a-2b vertical: 0.000001");
  }

  @Test
  void findsSharedWallsAndVertices() {
    assertThat(degeneracies("2  0 0 6 0 2 3  0 0 4 0 1 -3"))
        .containsExactly(
            "edge 1a-1b along edge 2a-2b: 0",
            "vertex 2b on edge 1a-1b: 0",
            "vertex 1a on vertex 2a: 0");
  }

  @Test
  void findsThreeEdgesThroughAlmostOnePoint() {
    assertThat(degeneracies("3  -4 -4 4 4 9 -3  -5 5 5 -5 -7 -9  -6 1e-7 6 1e-7 1 11"))
        .containsExactly("edges 1a-1b, 2a-2b, 3a-3b through a point: 1E-7");
  }

  @Test
  void findsEdgesThatAreNearlyParallel() {
    assertThat(degeneracies("2  0 0 10 0 4 -3  0 2 10 2.00001 7 9"))
        .containsExactly("edge 1a-1b parallel to edge 2a-2b: 0.000001");
  }

  @Test
  void theClosingPointOfARingIsNoSecondVertex() {
    assertThat(degeneracies("POLYGON ((0 0, 7 1, 7 1, 2 5, 0 0))")).isEmpty();
  }
}
