/**
 * The tuned method's arithmetic, from terms to digits.
 *
 * <ul>
 *   <li><b>Numbers.</b> {@code Ratio} is a fraction that is not reduced. {@code Int128} multiplies
 *       longs, and {@code SquareRoot} proves roots.
 *   <li><b>Results.</b> A method yields {@code Terms}, each a {@code Term}. Their {@code Sum}, or
 *       the {@code Quotient} of two, is a {@code Quantity}, which gives an {@code Enclosure} as
 *       tight as is asked. {@code Digits} narrows that until a rounding is certain.
 *   <li><b>Adding.</b> {@code FixedPointTotal}, with {@code BinaryFraction}, adds with a counted
 *       error. {@code ExactTotal} adds exactly, and {@code FractionBudget} says what that costs.
 * </ul>
 */
package dev.plumbline.exact.number;
