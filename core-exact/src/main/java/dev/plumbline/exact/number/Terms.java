package dev.plumbline.exact.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The summands of a result. They can be run through any number of times, and need not be stored: a
 * search finds them anew each time, so its memory does not grow with the boundary.
 */
public interface Terms {
  /**
   * Gives each term to a fresh sink, perhaps in parallel, and returns those sinks. Others may have
   * been fed and dropped on the way.
   */
  <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks);

  /** The binary magnitude of a typical factor. A poor guess costs time, never digits. */
  int magnitude();

  static Terms of(List<Term> terms) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        S sink = sinks.get();
        terms.forEach(sink);
        return List.of(sink);
      }

      @Override
      public int magnitude() {
        return terms.isEmpty() ? 0 : terms.get(terms.size() / 2).factor().magnitude();
      }
    };
  }

  /** The terms of one or more sums, one after another. */
  static Terms concat(List<Terms> parts) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        List<S> all = new ArrayList<>();
        for (Terms part : parts) {
          all.addAll(part.addTo(sinks));
        }
        return all;
      }

      @Override
      public int magnitude() {
        return parts.get(parts.size() / 2).magnitude();
      }
    };
  }
}
