package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Declared;
import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Nesting.Parts;
import dev.plumbline.crosscheck.io.list.Nesting.Ring;
import dev.plumbline.crosscheck.io.list.Nesting.Rings;
import dev.plumbline.crosscheck.io.list.Nesting.Vertex;
import dev.plumbline.crosscheck.io.reader.BoxFields;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Adds literals as shapes, and refuses or warns where their {@link Nesting} could mean something
 * else.
 */
final class PolygonLiterals {
  private static final int DIGITS_COMPARED = 60;

  private final @Nullable ListMeaning meaning;
  private final @Nullable Operation operation;
  private final ShapeCollector shapes;
  private final NestingFinder finder;

  /** The outermost values so far. */
  private int values;

  /** The latest one, if nothing but its depth says that it is not several shapes. */
  private @Nullable Nesting assumed;

  PolygonLiterals(ReadOptions.Hints hints, ShapeCollector shapes, ReadingSummary summary) {
    meaning = hints.listMeaning();
    operation = hints.operation();
    this.shapes = shapes;
    finder = new NestingFinder(meaning, shapes, summary);
  }

  /**
   * Adds an outermost value as one shape, or under {@code --list shapes} each of its members.
   *
   * @param built whether its members were added one by one, so that none need be the shell
   */
  void add(Group value, boolean built) {
    if (meaning != ListMeaning.SHAPES || value.isFlat() || NestingFinder.hasX(value)) {
      Nesting shape = finder.nesting(value);
      if (built && shape instanceof Rings polygon && isDoubtful(polygon) && areApart(polygon)) {
        shape =
            new Parts(
                polygon.rings().stream().map(NestingFinder::polygon).toList(), polygon.place());
      }
      add(shape, built);
      values++;
      assumed = value.declared() == Declared.NOTHING && members(shape).size() > 1 ? shape : null;
      return;
    }
    List<Item> lists = finder.lists(value);
    if (lists.size() == 1 && lists.get(0).isLabelled()) {
      add(lists.get(0).value().group(), built);
      return;
    }
    List<Nesting> members = lists.stream().map(item -> finder.nesting(item.value())).toList();
    if (value.polygon() || (!members.isEmpty() && members.get(0) instanceof Vertex)) {
      add(finder.nesting(value), built);
    } else {
      members.forEach(member -> add(member, false));
    }
  }

  /** Adds the ring whose x are in one list, and whose y in another. */
  void addAxes(Group xs, Group ys) {
    add(finder.zip(xs, ys), false);
    values++;
  }

  /**
   * One list in a file is as likely to hold all its shapes as to be the only one. The size of one
   * shape is worth asking for, but its overlap with nothing else hardly is.
   */
  void end() {
    if (values != 1 || assumed == null || meaning != null) {
      return;
    }
    String one =
        (assumed instanceof Parts ? "one multipolygon" : "a shell and its holes")
            + " (--list nested)";
    String several = "a shape for each member (--list shapes)";
    boolean compares =
        operation != null && (operation.needsTwoShapes() || operation == Operation.DEPTH);
    if (compares && !measure(shapes.openCase()).equals(measure(asShapes(assumed)))) {
      throw assumed
          .place()
          .refusal("two readings of the only list fit: " + one + ", or " + several);
    }
    // Flat rings have their warning wherever they stand.
    if (!(assumed instanceof Rings polygon && polygon.rings().get(0).flat())) {
      shapes.warn("the only list is read as " + one + ", not as " + several);
    }
  }

  /** Empty where the operation is undefined. */
  private Optional<BigDecimal> measure(List<Shape> operands) {
    try {
      return Optional.ofNullable(operation)
          .map(
              asked ->
                  asked
                      .measure(Overlay.of(operands))
                      .toDigits(DIGITS_COMPARED)
                      .stripTrailingZeros());
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  /** The shapes that a list might be instead of one. */
  private static List<Rings> members(Nesting shape) {
    if (shape instanceof Rings polygon && isDoubtful(polygon)) {
      return polygon.rings().stream().map(NestingFinder::polygon).toList();
    }
    return shape instanceof Parts parts ? parts.polygons() : List.of();
  }

  private static List<Shape> asShapes(Nesting list) {
    return members(list).stream()
        .map(member -> member.rings().stream().map(Ring::points).toList())
        .map(
            rings ->
                rings.isEmpty() ? Shape.of() : Shape.of(Polygon.filled(FillRule.EVEN_ODD, rings)))
        .toList();
  }

  /** Rings that do not overlap have no holes, and every fill rule agrees on them. */
  private static boolean areApart(Rings polygon) {
    Overlay overlay = Overlay.of(asShapes(polygon));
    return overlay.union().signum() > 0 && overlay.depth().compareTo(BigFraction.ONE) == 0;
  }

  private static boolean isDoubtful(Rings polygon) {
    return polygon.rings().size() > 1 && !polygon.declared();
  }

  /** The other readings of a list of rings, each with its option. */
  private static String otherReadings(List<Ring> rings) {
    int size = rings.get(0).points().size();
    boolean table = rings.stream().allMatch(ring -> ring.flat() && ring.points().size() == size);
    return rings.size()
        + " shapes (--list shapes)"
        + (table && rings.size() == 2 ? ", or the x and the y of one ring (--list axes)" : "")
        + (table && size == 3 ? ", or boxes with scores (" + BoxFields.CONVENTIONS + ")" : "");
  }

  private void add(Nesting shape, boolean built) {
    if (shape instanceof Vertex) {
      throw shape.place().refusal("a point stands alone; put brackets around the points of a ring");
    }
    List<Rings> polygons =
        shape instanceof Parts parts ? parts.polygons() : List.of(NestingFinder.polygon(shape));
    for (Rings polygon : polygons) {
      List<Ring> rings = polygon.rings();
      boolean doubtful = isDoubtful(polygon) && polygon == shape;
      shapes.addPart(
          rings.stream().map(Ring::points).toList(),
          polygon.place(),
          doubtful ? "; or else it is " + otherReadings(rings) : "");
      if (doubtful && !built && meaning == null && rings.get(0).flat()) {
        shapes.warn(
            "lists of numbers in one list are read as a shell and its holes (--list nested),"
                + " not as "
                + otherReadings(rings));
      }
    }
    if (polygons.stream().allMatch(polygon -> polygon.rings().isEmpty())) {
      shapes.warn("an empty list is read as a shape without area");
    }
    shapes.endShape();
  }
}
