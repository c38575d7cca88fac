package dev.plumbline.crosscheck.generate.lattice;

import org.apache.commons.numbers.core.ArithmeticUtils;

/** A point of a {@link Lattice}, or the vector between two, counted in its steps. */
public record LatticePoint(long x, long y) implements Comparable<LatticePoint> {
  public static final LatticePoint ZERO = new LatticePoint(0, 0);

  /** The lattice point nearest to this distance and angle from the origin. */
  public static LatticePoint polar(double radius, double angle) {
    return new LatticePoint(
        Math.round(radius * StrictMath.cos(angle)), Math.round(radius * StrictMath.sin(angle)));
  }

  /** 1 if c is left of the line from a to b, -1 if right of it, and 0 if on it. Exact. */
  public static int turn(LatticePoint a, LatticePoint b, LatticePoint c) {
    long bx = b.x - a.x;
    long by = b.y - a.y;
    long cx = c.x - a.x;
    long cy = c.y - a.y;
    int high = Long.compare(Math.multiplyHigh(bx, cy), Math.multiplyHigh(by, cx));
    return Integer.signum(high != 0 ? high : Long.compareUnsigned(bx * cy, by * cx));
  }

  public LatticePoint plus(LatticePoint other) {
    return new LatticePoint(x + other.x, y + other.y);
  }

  public LatticePoint minus(LatticePoint other) {
    return new LatticePoint(x - other.x, y - other.y);
  }

  public LatticePoint times(long factor) {
    return new LatticePoint(x * factor, y * factor);
  }

  /** The lattice point nearest to this share of the way to another. */
  public LatticePoint towards(LatticePoint end, double share) {
    return new LatticePoint(
        x + Math.round(share * (end.x - x)), y + Math.round(share * (end.y - y)));
  }

  /** The vector turned left by an angle and scaled, in doubles, and then rounded. */
  public LatticePoint turned(double angle, double scale) {
    double cos = scale * StrictMath.cos(angle);
    double sin = scale * StrictMath.sin(angle);
    return new LatticePoint(
        Math.round((double) x * cos - (double) y * sin),
        Math.round((double) x * sin + (double) y * cos));
  }

  /** The vector turned left by a right angle. */
  public LatticePoint normal() {
    return new LatticePoint(-y, x);
  }

  /** Into how many equal strides the lattice cuts this vector. */
  public long strides() {
    return ArithmeticUtils.gcd(x, y);
  }

  /** The shortest vector in this one's direction; along the x axis if it has none. */
  public LatticePoint stride() {
    long strides = strides();
    return strides == 0 ? new LatticePoint(1, 0) : new LatticePoint(x / strides, y / strides);
  }

  /** The multiple of a vector that comes nearest to this one. */
  public long along(LatticePoint unit) {
    double squared = (double) unit.x * unit.x + (double) unit.y * unit.y;
    return Math.round(((double) x * unit.x + (double) y * unit.y) / squared);
  }

  /**
   * For a {@link #stride}, a vector no longer than it whose cross product with it is 1 or -1. No
   * lattice point off the stride's line is closer to it: at 1 / length, for a long one, far less
   * than a step.
   */
  LatticePoint neighbour() {
    // Euclid's algorithm runs through the convergents of y / x, and this is the last but one.
    LatticePoint older = new LatticePoint(1, 0);
    LatticePoint newer = new LatticePoint(0, 1);
    long dividend = Math.abs(y);
    long divisor = Math.abs(x);
    while (divisor != 0) {
      LatticePoint next = newer.times(dividend / divisor).plus(older);
      older = newer;
      newer = next;
      long rest = dividend % divisor;
      dividend = divisor;
      divisor = rest;
    }
    return new LatticePoint(x < 0 ? -older.x : older.x, y < 0 ? -older.y : older.y);
  }

  /** Left to right, then bottom to top; so in order along any line. */
  @Override
  public int compareTo(LatticePoint other) {
    return x != other.x ? Long.compare(x, other.x) : Long.compare(y, other.y);
  }
}
