package dev.plumbline.crosscheck.io.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the five numbers of a rotated box among named columns or fields. */
public final class BoxFields {
  /** The usual names, in order. */
  public static final List<String> NAMES = List.of("cx", "cy", "w", "h", "angle");

  /** The indices of the five where nothing names them. */
  public static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3, 4);

  /** The cause of a refusal, where there seem to be boxes but no convention. */
  public static final String NEED_CONVENTION =
      "five numbers make no polygon; if they are a rotated box, cx cy w h angle,"
          + " give --rbox opencv, --rbox mmcv or --rbox detectron2";

  /** From so many numbers on, a row is more likely corners, or two boxes, than a box and scores. */
  private static final int SUSPECT_NUMBERS = 8;

  private static final String CENTRE = "(?:c|ctr|center|centre)";
  private static final List<Pattern> SPELLINGS =
      Stream.of(
              CENTRE + "?x|x" + CENTRE,
              CENTRE + "?y|y" + CENTRE,
              "w|width",
              "h|height",
              "a|(?:angle|theta|rotation|yaw)(?:deg|degrees|rad|radians)?")
          .map(Pattern::compile)
          .toList();

  /** A unit in brackets, and the marks between words. */
  private static final Pattern DECORATION = Pattern.compile("[(\\[].*|[-_. #]");

  private BoxFields() {}

  /** The indices of cx, cy, w, h and angle; empty unless each is named just once. */
  public static Optional<List<Integer>> find(List<String> names) {
    if (names.size() >= NAMES.size() && names.subList(0, NAMES.size()).equals(NAMES)) {
      return Optional.of(IN_ORDER);
    }
    List<String> bare = names.stream().map(BoxFields::bare).toList();
    List<Integer> order = new ArrayList<>();
    for (Pattern spelling : SPELLINGS) {
      int[] found =
          IntStream.range(0, bare.size())
              .filter(i -> spelling.matcher(bare.get(i)).matches())
              .toArray();
      if (found.length != 1) {
        return Optional.empty();
      }
      order.add(found[0]);
    }
    return Optional.of(order);
  }

  /** Whether a name is one for the angle. */
  public static boolean isAngle(String name) {
    return SPELLINGS.get(4).matcher(bare(name)).matches();
  }

  private static String bare(String name) {
    return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Warns if a box without names has so many numbers that it may be none. */
  public static void checkLength(int numbers, ShapeCollector shapes) {
    if (numbers >= SUSPECT_NUMBERS) {
      shapes.warn(
          "a box has " + SUSPECT_NUMBERS + " numbers or more; only the first five are read");
    }
  }
}
