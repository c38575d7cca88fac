/**
 * The two methods to believe, from rings as they were written to rounded digits. They use nothing
 * but the JDK and Commons Numbers: no double, no index, no thread, and no other package of this
 * core. Read in this order:
 *
 * <ol>
 *   <li><b>Input.</b> A shape is a list of {@code WrittenPolygon}s, whose rings of {@code Corner}s
 *       are broken into {@code Edge}s.
 *   <li><b>What is inside.</b> {@code Coverage} counts the edges crossed on the way up to a point,
 *       and applies a {@code Rule}.
 *   <li><b>The methods.</b> {@code Stripes} and {@code Sweep} each find an area's terms and the
 *       {@code Piece}s of its boundary. {@code PlainMethod} makes the operations of those.
 *   <li><b>Results.</b> {@code Summands} are added pairwise or between two decimal bounds, and
 *       {@code PlainValue} rounds them.
 * </ol>
 */
package dev.plumbline.exact.plain;
