package dev.plumbline.exact.number;

import java.util.Optional;

/**
 * The ratio of two areas.
 *
 * @param dividend rational and not negative
 * @param divisor rational and positive
 */
public record Quotient(Sum dividend, Sum divisor) implements Quantity {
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

  @Override
  public Optional<ExactTotal> excessOver(Ratio other) {
    return dividend.total().map(top -> top.excessOver(other, divisor.total().orElseThrow()));
  }

  @Override
  public boolean isAffordable(long bits) {
    return dividend.isAffordable(bits) && divisor.isAffordable(bits);
  }
}
