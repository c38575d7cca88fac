package dev.plumbline.exact.plain;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A vertex of a ring.
 *
 * @param x its x coordinate
 * @param y its y coordinate
 */
public record Corner(BigFraction x, BigFraction y) {
  /** The mirror image in the line y = x. */
  Corner transposed() {
    return new Corner(y, x);
  }
}
