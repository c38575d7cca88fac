package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import dev.plumbline.crosscheck.io.list.Nesting.Parts;
import dev.plumbline.crosscheck.io.list.Nesting.Ring;
import dev.plumbline.crosscheck.io.list.Nesting.Rings;
import dev.plumbline.crosscheck.io.list.Nesting.Vertex;
import dev.plumbline.crosscheck.io.reader.BoxFields;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Nesting} of a literal, from the inside out. */
record NestingFinder(@Nullable ListMeaning meaning, ShapeCollector shapes, ReadingSummary summary) {
  private static final int LEAST_IN_FLAT_RING = 6;
  private static final List<String> X = List.of("x", "lon", "lng", "longitude");
  private static final List<String> Y = List.of("y", "lat", "latitude");
  private static final Set<String> FURTHER_ORDINATES = Set.of("z", "m", "id");
  private static final List<String> SHELL = List.of("shell", "exterior", "outer");
  private static final List<String> HOLES = List.of("holes", "interiors", "inners");

  /** Whether a variable's name says that it belongs to another. */
  static boolean namesHoles(String name) {
    return HOLES.contains(name) || HOLES.contains(name + "s");
  }

  /** Whether a field's name is one for the shell or the holes of a polygon. */
  static boolean namesPart(String name) {
    return SHELL.contains(name) || HOLES.contains(name);
  }

  /** Whether a list of numbers is as long as some ring of pairs is. */
  static boolean mayBePairs(Group flat) {
    return flat.size() >= LEAST_IN_FLAT_RING && flat.size() % 2 == 0;
  }

  static boolean hasX(Group object) {
    return field(object, X).isPresent();
  }

  static Rings polygon(Nesting ringOrRings) {
    return ringOrRings instanceof Ring ring
        ? new Rings(ring.points().isEmpty() ? List.of() : List.of(ring), true, ring.place())
        : (Rings) ringOrRings;
  }

  Nesting nesting(Literal value) {
    Group group = value.group();
    Nesting found =
        group.isFlat() ? ofNumbers(group) : group.hasLabels() ? ofFields(group) : ofLists(group);
    if (group.polygon() && found instanceof Rings rings) {
      return new Rings(rings.rings(), true, rings.place());
    }
    return group.polygon() && found instanceof Ring ? polygon(found) : found;
  }

  private Nesting ofNumbers(Group flat) {
    int size = flat.size();
    if (size == 2 || size == 3) {
      flat.value(size - 1).number();
      return new Vertex(point(flat.value(0), flat.value(1)), size, flat.place());
    }
    if (!mayBePairs(flat)) {
      throw flat.place()
          .refusal(
              size == BoxFields.NAMES.size()
                  ? BoxFields.NEED_CONVENTION
                  : "a list of "
                      + Numbers.plural(size, "number")
                      + " is neither a point nor a ring of x y pairs; write decimals with a point");
    }
    return flatRing(flat);
  }

  /** Whether it is {@code [x: 0, y: 0, x: 4, y: 0, ...]}. */
  private static boolean isLabelledPairs(Group list) {
    return mayBePairs(list)
        && IntStream.range(0, list.size())
            .allMatch(i -> (i % 2 == 0 ? X : Y).contains(list.items().get(i).label()));
  }

  private Ring flatRing(Group flat) {
    List<Point> points = new ArrayList<>(flat.size() / 2);
    for (int x = 0; x < flat.size(); x += 2) {
      points.add(point(flat.value(x), flat.value(x + 1)));
    }
    return new Ring(points, true, flat.place());
  }

  private Nesting ofFields(Group object) {
    if (object.size() > 2 && BoxLiterals.hasAngle(object)) {
      throw object.place().refusal(BoxFields.NEED_CONVENTION);
    }
    // Its lists are parts, where those of any other object are a shell and holes.
    if (object.get("segmentation").isPresent()) {
      throw object
          .place()
          .refusal("a COCO annotation is not read; give each of its polygons as a list of its own");
    }
    if (isLabelledPairs(object)) {
      return flatRing(object);
    }
    Optional<Literal> x = field(object, X);
    Optional<Literal> y = field(object, Y);
    if (x.isPresent() && y.isPresent()) {
      requireOnlyAxes(object, x.get(), y.get());
      return x.get() instanceof Group xs
          ? zip(xs, y.get().group())
          : new Vertex(point(x.get(), y.get()), 2, object.place());
    }
    List<Item> lists = lists(object);
    if (lists.size() == 1) {
      Nesting only = nesting(lists.get(0).value());
      return only instanceof Ring ? polygon(only) : only;
    }
    for (int i = 0; lists.size() == 2 && i < 2; i++) {
      if (AxisPairs.match(lists.get(i).label(), lists.get(1 - i).label())
          && lists.get(i).value().group().isFlat()) {
        return zip(lists.get(i).value().group(), lists.get(1 - i).value().group());
      }
    }
    Optional<Literal> holes = field(object, HOLES);
    if (lists.size() == 2 && holes.isPresent()) {
      Item shell = lists.get(HOLES.contains(lists.get(0).label()) ? 1 : 0);
      if (!shell.isLabelled() || SHELL.contains(shell.label())) {
        return withHoles(nesting(shell.value()), nesting(holes.get()));
      }
    }
    throw object
        .place()
        .refusal(
            lists.isEmpty()
                ? "the object has no x and y, and holds no list"
                : "the object holds "
                    + lists.size()
                    + " lists; if each is a shape, give --list shapes");
  }

  /** A width or a second x would make it something other than a point. */
  private static void requireOnlyAxes(Group object, Literal x, Literal y) {
    for (Item item : object.items()) {
      Literal value = item.value();
      boolean axis = value.place().equals(x.place()) || value.place().equals(y.place());
      if (!axis && !(value instanceof Literal.Name) && !FURTHER_ORDINATES.contains(item.label())) {
        throw value
            .place()
            .refusal("a point has x and y, but also " + SourceFile.quote(item.label()));
      }
    }
  }

  private Nesting ofLists(Group list) {
    if (BoxLiterals.isCentreSizeAngle(list)) {
      throw list.place().refusal(BoxFields.NEED_CONVENTION);
    }
    if (list.size() == 2
        && list.value(0) instanceof Group xs
        && list.value(1) instanceof Group ys
        && xs.isFlat()
        && ys.isFlat()) {
      if (meaning == ListMeaning.AXES) {
        return zip(xs, ys);
      }
      if (xs.size() == ys.size() && xs.size() > 2 && !mayBePairs(xs)) {
        throw list.place()
            .refusal(
                "two lists of "
                    + xs.size()
                    + " numbers are no ring of points;"
                    + " if they are its x and its y, give --list axes"
                    + (xs.size() >= BoxFields.NAMES.size()
                        ? "; if rotated boxes, give " + BoxFields.CONVENTIONS
                        : ""));
      }
    }
    if (list.size() > 0 && list.value(0) instanceof Numeral) {
      list.items().forEach(item -> item.value().number());
    }
    List<Nesting> members = new ArrayList<>(list.size());
    list.items().forEach(item -> members.add(nesting(item.value())));
    // Shapely's Polygon(shell, [holes]), and the like in other libraries.
    if (members.size() == 2
        && (list.tuple() || list.polygon())
        && members.get(0) instanceof Ring
        && !list.value(1).group().polygon()
        && (members.get(1) instanceof Rings || isEmpty(members.get(1)))) {
      return withHoles(members.get(0), members.get(1));
    }
    return oneDeeper(members, list.place());
  }

  private static Nesting oneDeeper(List<Nesting> members, Place place) {
    if (members.isEmpty()) {
      return new Ring(List.of(), false, place);
    }
    Nesting first = members.get(0);
    for (Nesting member : members) {
      boolean alike =
          member.getClass() == first.getClass()
              && !(member instanceof Vertex a
                  && first instanceof Vertex b
                  && a.ordinates() != b.ordinates());
      if (!alike && !(first instanceof Rings && isEmpty(member))) {
        throw unlike(member, first.noun());
      }
    }
    if (first instanceof Vertex) {
      // OpenCV's contours have a second pair of brackets around each point.
      if (members.size() == 2) {
        throw place.refusal("a ring has only 2 points");
      }
      return members.size() == 1
          ? first
          : new Ring(
              members.stream().map(point -> ((Vertex) point).point()).toList(), false, place);
    }
    if (first instanceof Ring) {
      return new Rings(members.stream().map(Ring.class::cast).toList(), false, place);
    }
    if (first instanceof Rings) {
      return new Parts(members.stream().map(NestingFinder::polygon).toList(), place);
    }
    if (members.size() > 1) {
      throw place.refusal(
          "the list is deeper than a multipolygon; if each member is a shape, give --list shapes");
    }
    return first;
  }

  private static Rings withHoles(Nesting shell, Nesting holes) {
    if (!(shell instanceof Ring ring)) {
      throw unlike(shell, "a ring");
    }
    List<Ring> rings = new ArrayList<>(List.of(ring));
    if (holes instanceof Rings list) {
      rings.addAll(list.rings());
    } else if (!isEmpty(holes)) {
      throw unlike(holes, "a list of holes");
    }
    return new Rings(rings, true, shell.place());
  }

  Ring zip(Group xs, Group ys) {
    if (xs.size() != ys.size() || xs.size() < 3) {
      throw xs.place()
          .refusal(
              "a ring needs as many x as y, and 3 or more, not " + xs.size() + " and " + ys.size());
    }
    List<Point> points = new ArrayList<>(xs.size());
    for (int i = 0; i < xs.size(); i++) {
      points.add(point(xs.value(i), ys.value(i)));
    }
    return new Ring(points, false, xs.place());
  }

  private Point point(Literal x, Literal y) {
    return shapes.point(x.number(), y.number(), x.place());
  }

  /** The items that are, or should be, lists. A field that is none is passed over. */
  List<Item> lists(Group group) {
    List<Item> lists = new ArrayList<>();
    for (Item item : group.items()) {
      if (item.value() instanceof Group || !item.isLabelled()) {
        lists.add(item);
      } else {
        summary.passWord(item.label());
      }
    }
    return lists;
  }

  private static Optional<Literal> field(Group object, List<String> labels) {
    for (Item item : object.items()) {
      if (labels.contains(item.label())) {
        return Optional.of(item.value());
      }
    }
    return Optional.empty();
  }

  private static boolean isEmpty(Nesting nesting) {
    return nesting instanceof Ring ring && ring.points().isEmpty();
  }

  private static Refusal unlike(Nesting found, String wanted) {
    return found.place().refusal("expected " + wanted + ", but found " + found.noun());
  }
}
