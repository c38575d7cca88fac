/**
 * An explanation as pictures. {@code Page} holds the {@code Picture}, the {@code Inset}, the {@code
 * EpsChart} and the {@code MapChart}; a {@code Gallery} is a page for each of several cases, with
 * an index. All are built as {@code Markup}, which escapes every text, and none has a script or
 * refers to another resource. A drawing sits in a {@code Panel}, is scaled by a {@code Viewport},
 * and has its names set by {@code LabelPlacer}. The picture shades an {@code ExactRegion}, and over
 * it each {@code MismatchLayer}. {@code ResultPicture} draws an exact result in the same way.
 */
package dev.plumbline.crosscheck.explain.page;
