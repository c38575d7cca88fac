/**
 * Coordinate lists, as Python, NumPy, JavaScript, C++ and Rust write and print them. Nothing is
 * evaluated: what is not a plain number where one is due is refused.
 *
 * <p>Start at {@code ListReader}; {@code ListDetector} tells whether text is for it. The {@code
 * Lexer} makes each {@code Token} and drops {@code Remarks}, {@code Statements} passes over the
 * code between values, and {@code LiteralParser} builds each value as a {@code Literal}, from which
 * {@code Calls} takes the constructors. {@code PolygonLiterals}, {@code BoxLiterals} or {@code
 * GeoJsonLiterals} then makes shapes of it, the first by way of the {@code Nesting} that a {@code
 * NestingFinder} sees in it.
 */
package dev.plumbline.crosscheck.io.list;
