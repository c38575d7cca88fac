package dev.plumbline.crosscheck.lang.jvm.runtime;

import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.util.ArrayList;
import java.util.List;

/**
 * One thread's calls, as numbers of source lines. A rewritten method notes its depth once, and
 * names its line before each call. An exception therefore needs no care.
 */
public final class CallStack {
  private static final ThreadLocal<CallStack> OWN = new ThreadLocal<>();
  private static final List<String> FILES = new ArrayList<>();
  private static final List<Integer> LINES = new ArrayList<>();

  final int[] places = new int[Wire.DEEPEST];
  int depth;

  private CallStack() {}

  static CallStack own() {
    CallStack stack = OWN.get();
    if (stack == null) {
      stack = new CallStack();
      OWN.set(stack);
    }
    return stack;
  }

  /** Gives a line its number, when its class is rewritten. */
  public static synchronized int place(String file, int line) {
    FILES.add(file);
    LINES.add(line);
    return FILES.size() - 1;
  }

  static synchronized String file(int place) {
    return FILES.get(place);
  }

  static synchronized int line(int place) {
    return LINES.get(place);
  }

  public static int enter() {
    return own().depth;
  }

  public static void at(int depth, int place) {
    if (depth < Wire.DEEPEST) {
      CallStack stack = own();
      stack.places[depth] = place;
      stack.depth = depth + 1;
    }
  }

  /** Library code may call the method again without naming a line. */
  public static void leave(int depth) {
    own().depth = depth;
  }
}
