package dev.plumbline.crosscheck.fuzz.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultShapeTest {
  private static List<Point> square(long low, long high) {
    return List.of(
        Point.of(low, low), Point.of(high, low), Point.of(high, high), Point.of(low, high));
  }

  @Test
  void countsAnIslandInAHoleAndANeighbourThatTouches() {
    assertThat(ResultShape.of(List.of(square(4, 6), square(0, 10), square(10, 12), square(2, 8))))
        .isEqualTo(new ResultShape(3, 1, 2, 1));
  }
}
