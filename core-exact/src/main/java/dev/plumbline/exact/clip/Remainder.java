package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.index.SegmentQuery;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What is left of an edge: spans of positive length, in order, from which others are erased.
 *
 * <p>An erasure is applied at once while few spans are left, so that the search can narrow or stop.
 * When many are left, erasures wait and are merged in batches, so k of them cost O(k log k).
 */
final class Remainder {
  private final SegmentQuery query;
  private final Tuning tuning;
  private final Comparator<Span> byStart;
  private final List<Span> waiting = new ArrayList<>();
  private List<Span> spans = new ArrayList<>();
  private List<Span> spare = new ArrayList<>();

  Remainder(SegmentQuery query) {
    this.query = query;
    tuning = query.predicates().tuning();
    byStart = (a, b) -> query.compare(a.from(), b.from());
  }

  /** Starts again with the whole of an edge. */
  void reset(int start, int end) {
    query.aim(start, end);
    waiting.clear();
    spans.clear();
    spans.add(Span.WHOLE);
  }

  /** Just after a reset, goes on with only these spans, which are in order. */
  void restrictTo(List<Span> left) {
    spans.clear();
    spans.addAll(left);
    narrowQuery();
  }

  SegmentQuery query() {
    return query;
  }

  /** Whether nothing is known to be left. Waiting erasures are not looked at. */
  boolean isGone() {
    return spans.isEmpty();
  }

  /** All that is left. The list is valid until the next change. */
  List<Span> spans() {
    settle();
    return spans;
  }

  /** Erases a span of positive length. */
  void erase(Span span) {
    waiting.add(span);
    if (waiting.size() * tuning.get(Threshold.SPANS_FOR_EACH_WAITING) >= spans.size()) {
      settle();
    }
  }

  private void settle() {
    if (waiting.isEmpty()) {
      return;
    }
    if (waiting.size() > 1) {
      tuning.took(Shortcut.BATCHED_ERASURE);
      waiting.sort(byStart);
    }
    List<Span> left = spare;
    left.clear();
    int next = 0;
    Cut reach = Cut.START; // Everything before this has been kept or erased.
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      reach = i == 0 ? span.from() : later(span.from(), reach);
      while (next < waiting.size() && query.compare(waiting.get(next).from(), span.to()) < 0) {
        Span erased = waiting.get(next++);
        if (query.compare(reach, erased.from()) < 0) {
          left.add(new Span(reach, erased.from()));
        }
        reach = later(reach, erased.to());
      }
      if (reach == span.from()) {
        left.add(span);
      } else if (query.compare(reach, span.to()) < 0) {
        left.add(new Span(reach, span.to()));
      }
    }
    waiting.clear();
    spare = spans;
    spans = left;
    narrowQuery();
  }

  private Cut later(Cut first, Cut second) {
    return query.compare(first, second) >= 0 ? first : second;
  }

  /** Tells the query of the spans before and after the widest erased stretch. */
  private void narrowQuery() {
    int last = spans.size() - 1;
    if (last == 0) {
      query.narrow(spans.get(0).from(), spans.get(0).to());
    } else if (last > 0) {
      int widest = 0;
      for (int i = 1; i < last; i++) {
        widest = gapAfter(i) > gapAfter(widest) ? i : widest;
      }
      query.narrow(
          spans.get(0).from(),
          spans.get(widest).to(),
          spans.get(widest + 1).from(),
          spans.get(last).to());
    }
  }

  private double gapAfter(int i) {
    return spans.get(i + 1).from().estimate - spans.get(i).to().estimate;
  }
}
