package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Declared;
import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Name;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.math.BigInteger;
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

  private static final Pattern INTEGER_TYPE = Pattern.compile("u?int(?:\\d*|p)");

  private static final Pattern BUILDER =
      Pattern.compile(
          "(?i).*(?:array|tensor|list|tuple|vec|polygon|ring|path|point|coord|feature|shape)s?\\d*!?"
              + "|(?:make|push|emplace|from|line|float|double|u?int).*"
              + "|new|of|add|append|print|log|constant");

  private static final Pattern NO_AREA =
      Pattern.compile("(?i)(?:multi_?)?line_?string!?|multi_?point");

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
    String name = withoutTypeArguments(written).toLowerCase(Locale.ROOT);
    boolean polygons = name.contains("polygon");
    Declared declared = declared(name);
    if (!group.tuple()) {
      return new Group(group.items(), false, declared, group.place());
    }
    String type = lastPart(name);
    if (isInteger(type) || group.items().stream().anyMatch(Calls::namesIntegers)) {
      requireIntegers(group);
    }
    List<Item> arguments = group.items().stream().filter(item -> !saysNothing(item)).toList();
    if (polygons && arguments.size() == 2 && isProperties(arguments.get(1))) {
      arguments = arguments.subList(0, 1);
    }
    Group call = new Group(arguments, true, declared, group.place());
    if (call.size() == 1 && !call.hasLabels() && call.value(0) instanceof Group inner) {
      Declared either = declared == Declared.NOTHING ? inner.declared() : declared;
      return new Group(inner.items(), inner.tuple(), either, inner.place());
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

  /**
   * Whether a name around a list may be a function that changes it. Types have a capital, and the
   * usual ways to build or show a list have one of a few words.
   */
  static boolean mayCompute(String written, Group arguments) {
    if (!arguments.tuple() || arguments.size() == 0 || !(arguments.value(0) instanceof Group)) {
      return false;
    }
    String name = lastPart(withoutTypeArguments(written));
    return !name.isEmpty()
        && Character.isLowerCase(name.charAt(0))
        && !BUILDER.matcher(name).matches();
  }

  /** Whether it is the type of something that has no area, though its points make a ring. */
  static boolean hasNoArea(String name) {
    return NO_AREA.matcher(lastPart(withoutTypeArguments(name))).matches();
  }

  /** Whether an argument is an integer type, as in {@code dtype=np.int32}. */
  static boolean namesIntegers(Item argument) {
    return (!argument.isLabelled() || argument.label().equals("dtype"))
        && argument.value() instanceof Name name
        && isInteger(lastPart(name.text()));
  }

  /** The program has other numbers than those written, if a cast cuts off their decimals. */
  static void requireIntegers(Literal value) {
    if (value instanceof Group group) {
      group.items().forEach(item -> requireIntegers(item.value()));
    } else if (value instanceof Numeral number
        && !NumberParser.fraction(number.number()).getDenominator().abs().equals(BigInteger.ONE)) {
      throw number
          .place()
          .refusal(
              SourceFile.quote(number.text())
                  + " is cast to an integer, but nothing is evaluated;"
                  + " give the integers, or leave out the type");
    }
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

  private static Declared declared(String name) {
    if (!name.contains("polygon") || name.contains("polygons")) {
      return Declared.NOTHING;
    }
    return name.contains("multi") ? Declared.MULTIPOLYGON : Declared.POLYGON;
  }

  private static boolean isInteger(String type) {
    return type.contains("int") && INTEGER_TYPE.matcher(type).matches();
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1);
  }

  private static String withoutTypeArguments(String name) {
    int open = name.indexOf('<');
    return open < 0 ? name : name.substring(0, open) + name.substring(name.lastIndexOf('>') + 1);
  }

  private static boolean saysNothing(Item argument) {
    return STORAGE_KEYS.contains(argument.label())
        || (argument.label().equals("shape")
            && argument.value() instanceof Group sizes
            && sizes.tuple()
            && sizes.isFlat()
            && !NestingFinder.mayBePairs(sizes))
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
