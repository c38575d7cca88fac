package dev.plumbline.exact;

/**
 * The part of an edge between two cuts.
 *
 * @param from where it begins
 * @param to where it ends, not before {@code from}
 */
record Span(Cut from, Cut to) {
  static final Span WHOLE = new Span(Cut.START, Cut.END);
}
