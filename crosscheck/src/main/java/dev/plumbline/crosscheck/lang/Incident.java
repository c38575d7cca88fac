package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.shadow.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Something that went wrong in one run, and where.
 *
 * @param words what the sanitizer or the runtime calls it
 * @param frames the innermost first, each once, and none of the standard library
 */
public record Incident(Kind kind, String words, List<Site.Frame> frames) {
  /** A frame that comes so often in one stack is part of a recursion. */
  private static final int RECURRING = 4;

  /** What sort of thing it was. */
  public enum Kind {
    /** The language does not say what the program does from then on. */
    UNDEFINED,
    /** An integer wrapped round, as the language allows. */
    OVERFLOW,
    /** It ended the program. */
    CRASH,
    /** The program was still running when the patience ended. */
    STALL
  }

  public Incident {
    frames = frames.stream().distinct().toList();
  }

  /** A stack runs out in whichever helper comes last, so this is at a call that recurs. */
  public static Incident ofFullStack(List<Site.Frame> frames) {
    int start =
        frames.stream()
            .filter(frame -> Collections.frequency(frames, frame) >= RECURRING)
            .min(Comparator.comparing(Site.Frame::file).thenComparing(Site.Frame::line))
            .map(frames::indexOf)
            .orElse(0);
    return new Incident(Kind.CRASH, "the stack overflowed", frames.subList(start, frames.size()));
  }

  /**
   * From some looks at a running program's stack. Its loop is in the innermost function that all of
   * them share, and the place is the first line that was seen there.
   */
  public static Optional<Incident> ofSamples(List<List<Site.Frame>> samples) {
    List<List<Site.Frame>> stacks = samples.stream().filter(stack -> !stack.isEmpty()).toList();
    int shallowest = stacks.stream().mapToInt(List::size).min().orElse(0);
    List<Site.Frame> frames = new ArrayList<>();
    for (int depth = 1; depth <= shallowest; depth++) {
      int fromEnd = depth;
      List<Site.Frame> seen =
          stacks.stream().map(stack -> stack.get(stack.size() - fromEnd)).distinct().toList();
      frames.add(0, Collections.min(seen, Comparator.comparingInt(Site.Frame::line)));
      if (seen.size() > 1) {
        break;
      }
    }
    return Optional.of(new Incident(Kind.STALL, "", frames)).filter(found -> shallowest > 0);
  }
}
