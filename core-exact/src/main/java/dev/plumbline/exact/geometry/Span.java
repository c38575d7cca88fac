package dev.plumbline.exact.geometry;

/**
 * The part of an edge between two cuts.
 *
 * @param from where it begins
 * @param to where it ends, not before {@code from}
 */
public record Span(Cut from, Cut to) {
  public static final Span WHOLE = new Span(Cut.START, Cut.END);
}
