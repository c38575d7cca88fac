package dev.plumbline.exact.number;

import java.util.Optional;

/** A real number that can be enclosed as tightly as anyone asks. */
public interface Quantity {
  /** Bounds that are equal, or that have one sign and agree to about this many bits. */
  Enclosure enclose(int bits);

  /** The value itself, which may be long in coming; empty if it is irrational. */
  Optional<Ratio> exact();

  /** A total with the sign of this value less another; empty if this is irrational. */
  Optional<ExactTotal> excessOver(Ratio other);

  /** Whether {@link #exact} has at most this many bits of denominators to multiply together. */
  boolean isAffordable(long bits);

  default int signum() {
    return enclose(1).low().signum();
  }
}
