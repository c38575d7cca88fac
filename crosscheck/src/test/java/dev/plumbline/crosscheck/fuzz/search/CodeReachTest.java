package dev.plumbline.crosscheck.fuzz.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.CodeMap.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodeReachTest {
  private static final Edge LIBRARY = new Edge("lib.h", 1, false);

  @Test
  void aLineIsReachedByAnyOfItsEdgesAndARangeEndsAtOneThatIs() {
    List<Edge> edges = new ArrayList<>(List.of(LIBRARY));
    for (int line : new int[] {3, 3, 5, 8, 9, 12}) {
      edges.add(new Edge("own.c", line, true));
    }
    CodeReach reach = CodeReach.of(new CodeMap(edges), BitSet.valueOf(new long[] {0b100010})).get();
    assertThat(reach.missed()).isEqualTo(Map.of("own.c", List.of("5-8", "12")));
    assertThat(reach.percent()).isEqualTo(40);
  }

  @Test
  void aLibraryCountsOnlyIfThereIsNoOtherCodeAndItsLinesAreNotListed() {
    CodeMap map = new CodeMap(List.of(LIBRARY, new Edge("lib.h", 2, false)));
    CodeReach reach = CodeReach.of(map, BitSet.valueOf(new long[] {1})).get();
    assertThat(reach.percent()).isEqualTo(50);
    assertThat(reach.missed()).isEmpty();
    assertThat(CodeReach.of(map, new BitSet())).isEmpty();
  }
}
