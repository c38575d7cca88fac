package dev.plumbline.exact;

import java.util.Optional;

/**
 * The ratio of two areas.
 *
 * @param dividend rational and not negative
 * @param divisor rational and positive
 */
record Quotient(Quantity dividend, Quantity divisor) implements Quantity {
  @Override
  public Enclosure enclose(int bits) {
    Enclosure top = dividend.enclose(bits + 2);
    Enclosure bottom = divisor.enclose(bits + 2);
    return new Enclosure(top.low().divide(bottom.high()), top.high().divide(bottom.low()));
  }

  @Override
  public Optional<Ratio> exact() {
    return Optional.of(dividend.exact().orElseThrow().divide(divisor.exact().orElseThrow()));
  }

  /** The divisor's numerator ends up below the line too. */
  @Override
  public long denominatorBits() {
    long wholeBits = Math.max(0, divisor.enclose(1).high().magnitude() + 1);
    return dividend.denominatorBits() + divisor.denominatorBits() + wholeBits;
  }
}
