package dev.plumbline.exact.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Terms;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RingTest {
  @Test
  void directsRingsThatAreAllButFlat() {
    Random random = new Random(1);
    int filtered = 0;
    for (int round = 0; round < 2000; round++) {
      double width = Math.scalb(1.0, -30 - random.nextInt(30));
      Position[] ring = new Position[3 + random.nextInt(8)];
      for (int i = 0; i < ring.length; i++) {
        double x = random.nextDouble();
        ring[i] = Position.of(x, 0.7 * x + width * random.nextDouble());
      }
      Position[] shell = Ring.shellAndHoles(new Position[][] {ring})[0];
      assertThat(Sum.of(Terms.of(Ring.areaTerms(shell))).signum()).isNotNegative();
      filtered += Filter.area(ring, Frame.IDENTITY) == Filter.Sign.UNSURE ? 0 : 1;
    }
    assertThat(filtered).isBetween(400, 1600);
  }
}
