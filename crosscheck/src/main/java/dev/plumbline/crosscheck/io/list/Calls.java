package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Name;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a name before brackets means. It is taken for a type, which changes no number: {@code
 * Point(1, 2)} is a pair, and {@code array([...], dtype=float32)} is the list inside. But a call
 * with one number, such as {@code sqrt(2)}, is a number only if it names a type of numbers.
 */
final class Calls {
  private static final Pattern NUMBER_TYPE =
      Pattern.compile(
          "(?:float|double|(?:big)?decimal|orderedfloat|notnan|ft|tensor|array|fraction)\\d*|u?int\\d+");

  private static final Set<String> FRACTION_TYPES = Set.of("fraction", "rational");

  /** An argument that names the type of an array's elements. */
  private static final Pattern ELEMENT_TYPE =
      Pattern.compile("(?:\\w+\\.)?(?:float|double|int)\\d*|[df]");

  private static final Set<String> STORAGE_KEYS =
      Set.of("dtype", "device", "requires_grad", "grad_fn");

  private static final Set<String> CONVERSIONS =
      Set.of(".astype", ".cpu", ".cuda", ".double", ".float", ".into", ".to", ".to_vec", ".tolist");

  private Calls() {}

  /** The value of a name and its brackets. */
  static Literal resolve(String written, Group group) {
    String name = withoutTypeArguments(written);
    boolean polygons = name.contains("polygon");
    boolean polygon = polygons && !name.contains("multi") && !name.contains("polygons");
    if (!group.tuple()) {
      return new Group(group.items(), false, polygon, group.place());
    }
    List<Item> arguments = group.items().stream().filter(item -> !saysNothing(item)).toList();
    if (polygons && arguments.size() == 2 && isProperties(arguments.get(1))) {
      arguments = arguments.subList(0, 1);
    }
    Group call = new Group(arguments, true, polygon, group.place());
    String type = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1);
    if (call.size() == 1 && !call.hasLabels() && call.value(0) instanceof Group inner) {
      return new Group(inner.items(), inner.tuple(), polygon || inner.polygon(), inner.place());
    }
    if (call.size() == 1 && call.isFlat()) {
      return NUMBER_TYPE.matcher(type).matches()
          ? call.value(0)
          : new Name(written + "(...)", call.place());
    }
    if (call.size() == 2
        && FRACTION_TYPES.contains(type)
        && call.value(0) instanceof Numeral numerator
        && call.value(1) instanceof Numeral denominator) {
      return new Numeral(numerator.plain() + "/" + denominator.plain(), call.place());
    }
    return call;
  }

  /** Whether these are the first words of {@code Float64Array(6) [...]}. */
  static boolean isArrayLength(String name, Group group) {
    return name.endsWith("Array") && group.tuple() && group.size() == 1 && group.isFlat();
  }

  /** Whether a method leaves the points as they are read without it. */
  static boolean isConversion(String method, Group arguments) {
    if (!method.equals(".reshape")) {
      return CONVERSIONS.contains(method);
    }
    Group sizes =
        arguments.size() == 1 && arguments.value(0) instanceof Group inner ? inner : arguments;
    List<String> texts =
        sizes.items().stream()
            .map(size -> size.value() instanceof Numeral n ? n.text() : "")
            .toList();
    return String.join(" ", texts).matches("-?\\d+( 1)? 2");
  }

  private static String withoutTypeArguments(String name) {
    int open = name.indexOf('<');
    String bare =
        open < 0 ? name : name.substring(0, open) + name.substring(name.lastIndexOf('>') + 1);
    return bare.toLowerCase(Locale.ROOT);
  }

  private static boolean saysNothing(Item argument) {
    return STORAGE_KEYS.contains(argument.label())
        || (argument.value() instanceof Name name
            && ((name.isNull() && argument.label().equals("holes"))
                || (!argument.isLabelled() && ELEMENT_TYPE.matcher(name.text()).matches())));
  }

  /** The second argument of Turf's {@code polygon(rings, {name: 'a'})}. */
  private static boolean isProperties(Item argument) {
    return !argument.isLabelled()
        && argument.value() instanceof Group object
        && object.size() > 0
        && object.items().stream()
            .allMatch(item -> item.isLabelled() && !(item.value() instanceof Group));
  }
}
