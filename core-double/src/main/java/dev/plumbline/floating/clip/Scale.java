package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.tolerance.Eps;
import java.util.Arrays;
import java.util.List;

/**
 * A power of two by which {@link Clip} multiplies its input, so that products of two lengths
 * neither overflow nor underflow. It changes no digit.
 *
 * @param exponent 0 for all but very large and very small coordinates
 */
public record Scale(int exponent) {
  public static final Scale NONE = new Scale(0);

  /**
   * Coordinates with exponents up to this in size are safe, rounding errors of products included.
   */
  private static final int SAFE = 450;

  public static Scale of(List<List<Outline>> shapes) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (List<Outline> shape : shapes) {
      for (Outline polygon : shape) {
        for (Position[] ring : polygon.written()) {
          for (Position point : ring) {
            least = Math.min(least, Math.min(exponent(point.x()), exponent(point.y())));
            most =
                Math.max(
                    most, Math.getExponent(Math.max(Math.abs(point.x()), Math.abs(point.y()))));
          }
        }
      }
    }
    return least >= -SAFE && most <= SAFE ? NONE : new Scale(SAFE - most);
  }

  private static int exponent(double value) {
    return value == 0 ? 0 : Math.getExponent(value);
  }

  public List<List<Outline>> apply(List<List<Outline>> shapes, Eps eps) {
    if (exponent == 0) {
      return shapes;
    }
    return shapes.stream().map(shape -> shape.stream().map(p -> apply(p, eps)).toList()).toList();
  }

  private Outline apply(Outline polygon, Eps eps) {
    return Outliner.outline(
        Arrays.stream(polygon.written())
            .map(
                ring ->
                    Arrays.stream(ring).map(p -> eps.scaled(p, exponent)).toArray(Position[]::new))
            .toArray(Position[][]::new));
  }

  /** Brings a length (dimension 1), an area (2) or a ratio (0) back to the input's unit. */
  public double undo(double value, int dimension) {
    return Math.scalb(value, -dimension * exponent);
  }
}
