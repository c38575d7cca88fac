package dev.plumbline.exact.number;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The summands of a result. They can be run through any number of times, and need not be stored:
 * the tuned method finds them anew each time, so its memory does not grow with the boundary.
 */
public interface Terms {
  /** Gives each term to one of one or more fresh sinks, perhaps in parallel, and returns those. */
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

  /** The terms of one or more sums, one after another, into a single sink. */
  static Terms concat(List<Terms> parts) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        S sink = sinks.get();
        Consumer<Term> shared =
            term -> {
              synchronized (sink) {
                sink.accept(term);
              }
            };
        for (Terms part : parts) {
          part.addTo(() -> shared);
        }
        return List.of(sink);
      }

      @Override
      public int magnitude() {
        return parts.get(parts.size() / 2).magnitude();
      }
    };
  }
}
