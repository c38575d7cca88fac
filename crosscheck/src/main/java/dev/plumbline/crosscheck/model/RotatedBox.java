package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A box as object detectors give it, {@code cx cy w h angle}, and the exact rectangle of area w h
 * that stands for it. The rectangle is turned by a rational {@link Rotation} within 1e-60 of the
 * angle. Two boxes are equal when they were written alike.
 */
public final class RotatedBox {
  /** How many numbers make a box. */
  public static final int NUMBERS = 5;

  /** What a library means by the angle a: the direction in which the side w runs. */
  public enum Convention {
    /** Along (cos a, sin a), in degrees. */
    OPENCV,
    /** Along (cos a, sin a), in radians. */
    MMCV,
    /** Along (cos a, -sin a), in degrees. */
    DETECTRON2;

    private Rotation rotation(BigFraction angle) {
      return switch (this) {
        case OPENCV -> Rotation.ofDegrees(angle);
        case MMCV -> Rotation.ofRadians(angle);
        case DETECTRON2 -> Rotation.ofDegrees(angle.negate());
      };
    }

    /** A right angle, as near as a double comes. */
    public double quarterTurn() {
      return this == MMCV ? Math.PI / 2 : 90;
    }

    /** Roughly the angle from the x axis towards the y axis, in radians. */
    public double radians(double angle) {
      return angle / quarterTurn() * (this == DETECTRON2 ? -Math.PI : Math.PI) / 2;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Convention convention;
  private final List<BigFraction> numbers;
  private final Shape shape;

  private RotatedBox(Convention convention, List<BigFraction> numbers) {
    this.convention = convention;
    this.numbers = numbers;
    shape = rectangle(numbers, convention.rotation(numbers.get(4)));
  }

  /**
   * The box of {@code cx cy w h angle}.
   *
   * @throws IllegalArgumentException if these are not five numbers, a side is negative, or an angle
   *     in radians is beyond every double
   */
  public static RotatedBox of(Convention convention, List<BigFraction> numbers) {
    if (numbers.size() != NUMBERS) {
      throw new IllegalArgumentException("a box has five numbers, not " + numbers.size());
    }
    if (numbers.get(2).signum() < 0 || numbers.get(3).signum() < 0) {
      throw new IllegalArgumentException(
          "a box has a negative width or height; the order is cx cy w h angle");
    }
    return new RotatedBox(convention, List.copyOf(numbers));
  }

  public Convention convention() {
    return convention;
  }

  /** {@code cx cy w h angle}, as they were given. */
  public List<BigFraction> numbers() {
    return numbers;
  }

  /** The box with each of its five numbers changed. */
  public RotatedBox map(UnaryOperator<BigFraction> change) {
    return with(numbers.stream().map(change).toList());
  }

  /** The same box, with its centre moved by this much. */
  public RotatedBox shifted(BigFraction dx, BigFraction dy) {
    List<BigFraction> moved = new ArrayList<>(numbers);
    moved.set(0, numbers.get(0).add(dx));
    moved.set(1, numbers.get(1).add(dy));
    return with(moved);
  }

  /** The box with its centre and its size multiplied, at the same angle. */
  RotatedBox scaled(BigFraction factor) {
    List<BigFraction> others = new ArrayList<>(numbers);
    others.subList(0, NUMBERS - 1).replaceAll(factor::multiply);
    return with(others);
  }

  /** The box of these numbers, in the same convention. */
  public RotatedBox with(List<BigFraction> others) {
    return others.equals(numbers) ? this : of(convention, others);
  }

  /** The rectangle, counter-clockwise, with a side w first. */
  public Shape shape() {
    return shape;
  }

  /** Works in integers over one denominator, since every step in fractions would run a gcd. */
  private static Shape rectangle(List<BigFraction> numbers, Rotation rotation) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction number : numbers.subList(0, 4)) {
      BigInteger own = number.getDenominator().abs();
      common = common.multiply(own.divide(common.gcd(own)));
    }
    BigInteger diameter = rotation.radius().shiftLeft(1);
    BigInteger denominator = common.multiply(diameter);
    BigInteger centreX = times(numbers.get(0), denominator);
    BigInteger centreY = times(numbers.get(1), denominator);
    BigInteger width = times(numbers.get(2), common);
    BigInteger height = times(numbers.get(3), common);
    Point[] corners = new Point[4];
    for (int i = 0; i < corners.length; i++) {
      BigInteger along = i == 1 || i == 2 ? width : width.negate();
      BigInteger across = i >= 2 ? height : height.negate();
      BigInteger x = along.multiply(rotation.cos()).subtract(across.multiply(rotation.sin()));
      BigInteger y = along.multiply(rotation.sin()).add(across.multiply(rotation.cos()));
      corners[i] =
          Point.of(
              BigFraction.of(centreX.add(x), denominator),
              BigFraction.of(centreY.add(y), denominator));
    }
    return Shape.polygon(corners);
  }

  /** A fraction times a multiple of its denominator. */
  private static BigInteger times(BigFraction value, BigInteger multiple) {
    return value.getNumerator().multiply(multiple.divide(value.getDenominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RotatedBox box
        && convention == box.convention
        && numbers.equals(box.numbers);
  }

  @Override
  public int hashCode() {
    return numbers.hashCode();
  }

  /** The five numbers with every digit, as a row that {@code --rbox} reads back. */
  @Override
  public String toString() {
    return String.join(" ", numbers.stream().map(Numbers::exact).toList());
  }
}
