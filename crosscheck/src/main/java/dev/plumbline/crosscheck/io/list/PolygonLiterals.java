package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Declared;
import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Nesting.Parts;
import dev.plumbline.crosscheck.io.list.Nesting.Ring;
import dev.plumbline.crosscheck.io.list.Nesting.Rings;
import dev.plumbline.crosscheck.io.list.Nesting.Vertex;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds literals as shapes, and warns where their {@link Nesting} could mean something else. */
final class PolygonLiterals {
  private final @Nullable ListMeaning meaning;
  private final ShapeCollector shapes;
  private final NestingFinder finder;

  /** The outermost values so far. */
  private int values;

  /** What the latest one was taken for, if nothing but its depth said so. */
  private @Nullable String assumed;

  PolygonLiterals(@Nullable ListMeaning meaning, ShapeCollector shapes) {
    this.meaning = meaning;
    this.shapes = shapes;
    finder = new NestingFinder(meaning, shapes);
  }

  /** Adds an outermost value as one shape, or under {@code --list shapes} each of its members. */
  void add(Group value) {
    if (meaning != ListMeaning.SHAPES || value.isFlat() || NestingFinder.hasX(value)) {
      Nesting shape = finder.nesting(value);
      add(shape);
      values++;
      assumed = value.declared() == Declared.NOTHING ? assumption(shape) : null;
      return;
    }
    List<Item> lists = finder.lists(value);
    if (lists.size() == 1 && lists.get(0).isLabelled()) {
      add(lists.get(0).value().group());
      return;
    }
    List<Nesting> members = lists.stream().map(item -> finder.nesting(item.value())).toList();
    if (value.polygon() || (!members.isEmpty() && members.get(0) instanceof Vertex)) {
      add(finder.nesting(value));
    } else {
      members.forEach(this::add);
    }
  }

  /** Adds the ring whose x are in one list, and whose y in another. */
  void addAxes(Group xs, Group ys) {
    add(finder.zip(xs, ys));
    values++;
  }

  /** One list in a file is as likely to hold all its shapes as to be the only one. */
  void end() {
    if (values == 1 && assumed != null && meaning == null) {
      shapes.warn(
          "the only list is read as "
              + assumed
              + " (--list nested), not as a shape for each member (--list shapes)");
    }
  }

  private static @Nullable String assumption(Nesting shape) {
    if (shape instanceof Parts parts && parts.polygons().size() > 1) {
      return "one multipolygon";
    }
    // Flat rings have their warning wherever they stand.
    return shape instanceof Rings polygon && isDoubtful(polygon) && !polygon.rings().get(0).flat()
        ? "a shell and its holes"
        : null;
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
        + (table && size == 3 ? ", or boxes with scores (--rbox)" : "");
  }

  private void add(Nesting shape) {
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
      if (doubtful && meaning == null && rings.get(0).flat()) {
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
