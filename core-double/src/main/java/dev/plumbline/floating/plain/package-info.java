/**
 * The plain methods, in the textbook's arithmetic: {@code Stripes} with {@code Coverage}, and
 * {@code Sweep} with {@code Balance} and {@code Sides}. Both cut each {@code Edge} into {@code
 * Piece}s, and keep those that bound what a {@code Rule} selects.
 */
package dev.plumbline.floating.plain;
