package dev.plumbline.crosscheck.generate.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellOutlineTest {
  @Test
  void isTheExactUnionOfTheCells() {
    SeededRandom random = new SeededRandom(1);
    LatticePoint right = new LatticePoint(1, 0);
    for (int round = 0; round < 1000; round++) {
      int side = random.between(2, 6);
      int pitch = random.between(4, 40);
      double angle = random.oneIn(4) ? 0 : random.angle();
      UnaryOperator<LatticePoint> place = node -> node.times(pitch).turned(angle, 1);
      List<LatticePoint> cells =
          IntStream.range(0, side * side)
              .filter(cell -> !random.oneIn(3))
              .mapToObj(cell -> new LatticePoint(cell % side, cell / side))
              .toList();
      LatticeShape apart =
          new LatticeShape(
              cells.stream()
                  .map(cell -> List.of(ConvexRings.parallelogram(cell, right, right.normal())))
                  .toList());
      assertThat(CellOutline.of(cells, place))
          .isEqualTo(LatticeShape.rounding(apart.map(place).exact()));
    }
  }
}
