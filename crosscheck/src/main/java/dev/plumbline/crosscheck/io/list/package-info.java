/**
 * Shapes in pasted code, or in what a program printed. No language is known and nothing is
 * evaluated. Instead, what is added to one variable is one shape, what fits two readings is
 * refused, and a {@code ReadingSummary} says what was read and what was passed over.
 *
 * <p>Start at {@code ListReader}; {@code ListDetector} tells whether text is for it. The {@code
 * Lexer} makes each {@code Token}. {@code Statements} gathers each {@code Variable}, to which an
 * {@code Addition} may add, and passes over each {@code Statement} without coordinates. {@code
 * LiteralParser} builds each value as a {@code Literal}, from which {@code Calls} takes the
 * constructors. {@code AxisPairs} joins lists of x and of y. {@code PolygonLiterals}, {@code
 * BoxLiterals} or {@code GeoJsonLiterals} then makes the shapes, the first by way of the {@code
 * Nesting} that a {@code NestingFinder} sees. Code whose shapes are WKT goes to {@code EmbeddedWkt}
 * instead.
 */
package dev.plumbline.crosscheck.io.list;
