/**
 * What the reader of any format is given. {@code ReadOptions} are the user's choices, such as the
 * {@code Format}, a {@code Template} for contest text, and a mesh's {@code Projection}. The {@code
 * ShapeCollector} takes the rings that a reader finds, and rounds, fills or validates them; a
 * polygon that only its decimals spoil is {@code ValidOnlyAsDoubles}. {@code BoxFields} knows the
 * numbers of a rotated box by their names.
 */
package dev.plumbline.crosscheck.io.reader;
