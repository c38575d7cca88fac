package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.List;

/** A side of a ring. */
record Side(Dot from, Dot to) {
  /** The sides of a ring, in order. */
  static List<Side> of(List<Dot> ring) {
    List<Side> sides = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      sides.add(new Side(ring.get(i), ring.get((i + 1) % ring.size())));
    }
    return sides;
  }

  Dot vector() {
    return to.minus(from);
  }

  Side reversed() {
    return new Side(to, from);
  }

  /** The same side, from its lesser end. */
  Side rightwards() {
    return from.compareTo(to) <= 0 ? this : reversed();
  }

  /** A dot exactly on the side: between its ends, if the lattice has any there. */
  Dot dotOn(Dice dice) {
    long strides = vector().strides();
    if (strides < 2) {
      return from;
    }
    // Near an end, the offset from the other end is greatest, and so is its rounding error.
    long fromEnd = dice.between(1, dice.oneIn(2) ? strides - 1 : strides / 8);
    return from.plus(vector().stride().times(dice.oneIn(2) ? fromEnd : strides - fromEnd));
  }

  /** A dot that is as close to the side as one can be without lying on its line. */
  Dot dotBeside(Dice dice) {
    Side way = dice.oneIn(2) ? this : reversed();
    Dot stride = way.vector().stride();
    long strides = dice.between(0, vector().strides() - 1);
    return way.from.plus(stride.times(strides)).plus(stride.neighbour());
  }
}
