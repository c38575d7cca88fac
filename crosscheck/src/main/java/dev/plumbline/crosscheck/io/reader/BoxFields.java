package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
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

  public static final String CONVENTIONS = "--rbox opencv, --rbox mmcv or --rbox detectron2";

  /** The cause of a refusal, where there seem to be boxes but no convention. */
  public static final String NEED_CONVENTION =
      "five numbers make no polygon; if they are a rotated box, cx cy w h angle, give "
          + CONVENTIONS;

  /** From so many numbers on, a row is more likely corners, or two boxes, than a box and scores. */
  private static final int SUSPECT_NUMBERS = 8;

  private static final int BOX_IN_SPACE = 7;

  /** A whole number as a tensor of floats may print it. */
  private static final Pattern CLASS =
      Pattern.compile(
          "(?i)\\s*(?:\\d+(?:[.,]0*)?f?|\\d\\.0*e\\+00|\\d\\.\\d0*e\\+01|\\d\\.\\d\\d0*e\\+02)\\s*");

  private static final Pattern INDEX = Pattern.compile("\\s*\\d+\\.?0*\\s*");

  /** A number from 0 to 1, or a cell without any number. */
  private static final Pattern SCORE =
      Pattern.compile(
          "(?i)\\s*(?:0?[.,]\\d.*|[01](?:[.,]0*)?(?:e\\+0+|f)?|\\d.*e-.*|(?![-+\\d]).*)\\s*");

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

  private static boolean hasName(List<String> names, String spelling) {
    return names.stream().anyMatch(name -> bare(name).matches(spelling));
  }

  private static String bare(String name) {
    return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Warns or refuses if the numbers of a box without names may not start with its five. */
  public static void checkUnnamed(List<String> numbers, Place place, ShapeCollector shapes) {
    if (numbers.size() == BOX_IN_SPACE
        && numbers.stream().allMatch(cell -> cell.matches("\\s*[-+.,]*\\d.*"))) {
      checkSeven(numbers.get(NAMES.size()), numbers.get(NAMES.size() + 1), place, shapes);
    } else if (numbers.size() >= SUSPECT_NUMBERS) {
      shapes.warn(
          "a box has " + SUSPECT_NUMBERS + " numbers or more; only the first five are read");
    } else if (numbers.size() > NAMES.size()
        && INDEX.matcher(numbers.get(0)).matches()
        && !SCORE.matcher(numbers.get(NAMES.size())).matches()) {
      shapes.warn(
          "the first five numbers of a box are read, but the sixth is no score;"
              + " a class or an id before cx needs a header that names the columns");
    }
  }

  /** A box with a score and a class, in either order, has as many numbers as a box in space. */
  private static void checkSeven(String sixth, String seventh, Place place, ShapeCollector shapes) {
    boolean scoreFirst = SCORE.matcher(sixth).matches() && CLASS.matcher(seventh).matches();
    boolean classFirst =
        CLASS.matcher(sixth).matches()
            && SCORE.matcher(seventh).matches()
            && !CLASS.matcher(seventh).matches();
    if (!scoreFirst && !classFirst) {
      throw place.refusal(
          "seven numbers that do not end in a score and a class may be a 3D box, x y z dx dy dz yaw;"
              + " give just cx cy w h angle, which for its footprint are x y dx dy yaw");
    }
    shapes.warn(
        "seven numbers are read as cx cy w h angle with a score and a class, not as a 3D box");
  }

  /**
   * Refuses the names of a 3D box, and warns if that of the angle has another unit. The order is
   * from {@link #find}.
   */
  public static void checkNames(
      List<String> names, List<Integer> order, Place place, ShapeCollector shapes) {
    if (names.size() >= BOX_IN_SPACE
        && hasName(names, CENTRE + "?z|z" + CENTRE)
        && hasName(names, "l|length")) {
      throw place.refusal(
          "h is the height of a 3D box here; give just the cx, cy, w, h and angle of its footprint");
    }
    String angle = names.get(order.get(4));
    boolean radians = shapes.convention() == Convention.MMCV;
    if (angle.toLowerCase(Locale.ROOT).contains(radians ? "deg" : "rad")) {
      shapes.warn(
          SourceFile.quote(angle)
              + (" is read in " + (radians ? "radians" : "degrees"))
              + (", as --rbox " + shapes.convention() + " says"));
    }
  }
}
