package dev.plumbline.exact.number;

import java.util.List;

/**
 * One summand: a factor, or in a sum of roots its square root, times a positive share.
 *
 * @param factor what a whole edge would add
 * @param share fractions from -1 to 1 that add up to a number in (0, 1]. They are left apart
 *     because their common denominator would be as long as the list.
 */
public record Term(Ratio factor, List<Ratio> share) {
  private static final List<Ratio> WHOLE = List.of(Ratio.ONE);

  public static Term of(Ratio factor) {
    return new Term(factor, WHOLE);
  }
}
