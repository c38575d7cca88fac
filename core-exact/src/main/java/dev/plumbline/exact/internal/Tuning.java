package dev.plumbline.exact.internal;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The thresholds of one measurement, and who hears of its short cuts. */
public final class Tuning {
  /** What every user gets. */
  public static final Tuning DEFAULT = new Tuning(Set.of(), null);

  private static final ThreadLocal<Tuning> CURRENT = new ThreadLocal<>();

  private final int[] values = new int[Threshold.values().length];
  private final @Nullable Consumer<Shortcut> listener;

  /** Lowers some thresholds. The listener is called from any thread that works. */
  @SuppressWarnings("EnumOrdinal") // An EnumMap would unbox a value for every question.
  public Tuning(Set<Threshold> lowered, @Nullable Consumer<Shortcut> listener) {
    this.listener = listener;
    for (Threshold threshold : Threshold.values()) {
      values[threshold.ordinal()] =
          lowered.contains(threshold) ? threshold.lowered : threshold.tuned;
    }
  }

  /** The calling thread's tuning. The API looks for it once, as a check or a measurement starts. */
  public static Tuning current() {
    Tuning tuning = CURRENT.get();
    return tuning == null ? DEFAULT : tuning;
  }

  /** Does some work with this as the calling thread's tuning. Calls do not nest. */
  public <T> T during(Supplier<T> work) {
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** The value in force. */
  @SuppressWarnings("EnumOrdinal")
  public int get(Threshold threshold) {
    return values[threshold.ordinal()];
  }

  /** Notes that a short cut was taken. */
  public void took(Shortcut shortcut) {
    if (listener != null) {
      listener.accept(shortcut);
    }
  }
}
