package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.index.SegmentQuery;
import java.util.ArrayList;
import java.util.List;

/** What is left of an edge: spans of positive length, in order, from which others are erased. */
final class Remainder {
  private final SegmentQuery query;
  private final List<Span> spans = new ArrayList<>();

  Remainder(SegmentQuery query) {
    this.query = query;
  }

  /** Starts again with the whole of an edge. */
  void reset(int start, int end) {
    query.aim(start, end);
    spans.clear();
    spans.add(Span.WHOLE);
  }

  SegmentQuery query() {
    return query;
  }

  boolean isGone() {
    return spans.isEmpty();
  }

  /** All that is left. The list is valid until the next change. */
  List<Span> spans() {
    return spans;
  }

  /** Erases a span of positive length. */
  void erase(Span span) {
    int first = firstEndingAfter(span.from());
    int end = first;
    while (end < spans.size() && spans.get(end).from() < span.to()) {
      end++;
    }
    if (first == end) {
      return;
    }
    double from = spans.get(first).from();
    double to = spans.get(end - 1).to();
    spans.subList(first, end).clear();
    if (span.to() < to) {
      spans.add(first, new Span(span.to(), to));
    }
    if (from < span.from()) {
      spans.add(first, new Span(from, span.from()));
    }
    narrowQuery();
  }

  private int firstEndingAfter(double share) {
    int low = 0;
    int high = spans.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (spans.get(middle).to() <= share) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Tells the query of the first span, and of all the others as one. */
  private void narrowQuery() {
    int last = spans.size() - 1;
    if (last >= 0) {
      Span first = spans.get(0);
      query.narrow(
          first.from(), first.to(), spans.get(Math.min(1, last)).from(), spans.get(last).to());
    }
  }
}
