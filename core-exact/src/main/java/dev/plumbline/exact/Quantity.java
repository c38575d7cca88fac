package dev.plumbline.exact;

import java.util.Optional;

/** A real number that can be enclosed as tightly as anyone asks. */
interface Quantity {
  /** Bounds that are equal, or that have one sign and agree to about this many bits. */
  Enclosure enclose(int bits);

  /** The value itself, which may be long in coming; empty if it is irrational. */
  Optional<Ratio> exact();

  /** An upper bound on the bits in the reduced denominator, found without forming it. */
  long denominatorBits();

  default int signum() {
    return enclose(1).low().signum();
  }
}
