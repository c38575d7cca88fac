package dev.plumbline.floating.geometry;

/**
 * The part of an edge between two shares of the way from its start (0) to its end (1).
 *
 * @param from where it begins
 * @param to where it ends, not before {@code from}
 */
public record Span(double from, double to) {
  public static final Span WHOLE = new Span(0, 1);
}
