/**
 * What every stage speaks of. A {@code Case} is the shapes of one input, {@code Bounds} the box
 * around them, and an {@code Operation} what is measured. A {@code PolygonCase} has vertices. In a
 * {@code BoxCase} each shape is a {@code RotatedBox}, which a rational {@code Rotation} turns, and
 * numbers may be rounded to a {@code NumberType}. {@code Numbers} writes numbers as text, a double
 * by its {@code ShortestDecimal} into {@code AsciiText}, and {@code Sha256} digests stored files.
 * Bad input or usage is a {@code Refusal}. {@code Vec} is an exact vector, and {@code OgcValidity}
 * says whether rings are valid for a GIS, and {@code RingTurns} which way they run. A {@code
 * WorkerPool} works on cases side by side. {@code FillDoubts} are what a fill rule may get wrong.
 */
package dev.plumbline.crosscheck.model;
