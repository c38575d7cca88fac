package dev.plumbline.crosscheck.generate.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A side of a ring. */
public record RingSide(LatticePoint from, LatticePoint to) {
  /** The sides of a ring, in order. */
  public static List<RingSide> of(List<LatticePoint> ring) {
    List<RingSide> sides = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      sides.add(new RingSide(ring.get(i), ring.get((i + 1) % ring.size())));
    }
    return sides;
  }

  public LatticePoint vector() {
    return to.minus(from);
  }

  public RingSide reversed() {
    return new RingSide(to, from);
  }

  /** The same side, from its lesser end. */
  public RingSide rightwards() {
    return from.compareTo(to) <= 0 ? this : reversed();
  }

  /** How far a point is from the side's line, times the side's length. Exact. */
  public BigInteger offset(LatticePoint point) {
    LatticePoint way = point.minus(from);
    return product(vector().x(), way.y()).subtract(product(vector().y(), way.x())).abs();
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }

  /** A lattice point exactly on the side: between its ends, if the lattice has any there. */
  public LatticePoint pointOn(SeededRandom random) {
    long strides = vector().strides();
    if (strides < 2) {
      return from;
    }
    // Near an end, the offset from the other end is greatest, and so is its rounding error.
    long fromEnd = random.between(1, random.oneIn(2) ? strides - 1 : strides / 8);
    return from.plus(vector().stride().times(random.oneIn(2) ? fromEnd : strides - fromEnd));
  }

  /** A point of the side as a program would compute it: in doubles, and rounded to the lattice. */
  public LatticePoint pointNear(SeededRandom random) {
    return from.towards(to, random.oneIn(4) ? 1.0 / random.between(2, 5) : random.share());
  }

  /** A lattice point that is as close to the side as one can be without lying on its line. */
  public LatticePoint pointBeside(SeededRandom random) {
    RingSide way = random.oneIn(2) ? this : reversed();
    LatticePoint stride = way.vector().stride();
    long strides = random.between(0, vector().strides() - 1);
    return way.from.plus(stride.times(strides)).plus(stride.neighbour());
  }
}
