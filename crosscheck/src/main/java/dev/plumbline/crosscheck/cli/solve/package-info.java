/**
 * The verb {@code solve}. {@code SolveCommand} prints a {@code Solution} for each case. {@code
 * UsualArguments} makes one without the parser. {@code ShapeOptions} are the flags that ask for a
 * result as a shape, which {@code ShapeText} rounds and writes with {@code Coordinates} of the kind
 * asked for. A {@code WarmUp} loads that code meanwhile. {@code PairFinder} finds the shapes that
 * {@code --pairs} measures.
 */
package dev.plumbline.crosscheck.cli.solve;
