package dev.plumbline.floating.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** The corrected determinant against decimal arithmetic, on a grid of adjacent doubles. */
class OrientationTest {
  @Test
  void keepsItsLeadingDigitsWherePlainProductsCancel() {
    Position b = new Position(12, 12);
    Position c = new Position(24.00000000000005, 24.00000000000005);
    for (int i = 0; i < 32 * 32; i++) {
      Position a = new Position(0.5 + i / 32 * Math.ulp(0.5), 0.5 + i % 32 * Math.ulp(0.5));
      double exact =
          minus(b.x(), a.x())
              .multiply(minus(c.y(), a.y()))
              .subtract(minus(b.y(), a.y()).multiply(minus(c.x(), a.x())))
              .doubleValue();
      assertThat(Orientation.determinant(a, b, c))
          .isCloseTo(exact, within(1e-13 * Math.abs(exact)));
    }
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }
}
