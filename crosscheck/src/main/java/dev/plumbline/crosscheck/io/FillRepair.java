package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Makes a case that was read under a fill rule fit for a solver, which knows no such rule and may
 * demand valid input. A polygon that needs the rule gives way to the valid polygons that it fills.
 * All others stay as they were written.
 *
 * <p>Few programs read fractions, so the new vertices at crossings are rounded: to the type that
 * the case was rounded to, and else to far more digits than a solver or a printed value has.
 */
public final class FillRepair {
  private static final int CROSSING_DIGITS = 40;

  private FillRepair() {}

  /** The case without any need of a fill rule. A warning counts the polygons that were replaced. */
  public static Case of(Case filled, NumberType type, Consumer<String> warnings) {
    List<Shape> shapes = new ArrayList<>();
    int replaced = 0;
    for (Shape shape : filled.shapes()) {
      List<Polygon> polygons = new ArrayList<>();
      for (Polygon polygon : shape.polygons()) {
        Optional<Polygon> same = withoutRule(polygon);
        polygons.addAll(same.isPresent() ? List.of(same.get()) : repaired(polygon, type));
        replaced += same.isPresent() ? 0 : 1;
      }
      shapes.add(Shape.of(polygons));
    }
    if (replaced > 0) {
      warnings.accept(
          "repaired "
              + Numbers.plural(replaced, "polygon")
              + " by --fill; the solver is not given those rings as written, and may fail on them");
    }
    return shapes.equals(filled.shapes()) ? filled : Case.of(shapes);
  }

  /** The same rings as a shell and holes, if they are valid and then cover the same points. */
  private static Optional<Polygon> withoutRule(Polygon filled) {
    List<List<Point>> rings = filled.rings();
    try {
      Polygon plain = Polygon.of(rings.get(0), rings.subList(1, rings.size()));
      // Under non-zero, a hole that runs the way of its shell is none.
      boolean same =
          rings.size() == 1 || Overlay.of(Shape.of(filled), Shape.of(plain)).xor().signum() == 0;
      return same ? Optional.of(plain) : Optional.empty();
    } catch (InvalidPolygonException e) {
      return Optional.empty();
    }
  }

  private static List<Polygon> repaired(Polygon filled, NumberType type) {
    Shape exact = Overlay.of(Shape.of(filled)).withEdgeLimit(InputLimits.RESULT_EDGES).unionShape();
    return switch (type) {
      case EXACT -> exact.withFiniteDecimals(CROSSING_DIGITS).polygons();
      case DOUBLE -> exact.roundToDoubles().shape().polygons();
      case FLOAT -> exact.roundTo(floatStep(filled)).shape().polygons();
    };
  }

  /** Every multiple of this that is no further out than the polygon is a float. */
  private static BigDecimal floatStep(Polygon polygon) {
    Bounds box = Bounds.of(Shape.of(polygon));
    return new BigDecimal(Math.ulp(box.largest().floatValue()));
  }
}
